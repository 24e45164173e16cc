import { LimnerError } from '../../core/errors.js';
import { packageVersion } from '../package-files.js';
import { digest, type LoadedRecipe, readInputFile } from '../recipe/load.js';
import { SCOPE } from '../recipe/recipe.js';
import { jobOf, type RecipePool } from '../recipe/render.js';
import { activeSteps, motionOf } from '../recipe/version-2.js';
import type { Entry, Ledger } from './ledger.js';

function sorted(options: object = {}): unknown[] {
  return Object.entries(options).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The same for every way to write a recipe, whatever its comments, its idle steps and the order of its options. */
function meaningOf({ recipe }: LoadedRecipe): string {
  const { seed, outputs } = recipe;
  if (recipe.version === 1)
    return JSON.stringify([packageVersion(), recipe.effect, seed, sorted(recipe.options), outputs]);
  const steps = activeSteps(recipe).map(({ effect, options }) => [effect, sorted(options)]);
  const moves = [motionOf(recipe), recipe.draw].map((part) => part && sorted(part));
  if (recipe.write) moves.push(sorted(recipe.write));
  return JSON.stringify([packageVersion(), steps, seed, recipe.aspect, recipe.alt, moves, outputs]);
}

/** Ledgers that are stored have an empty part where a recipe names no file. */
function orBlank<Part>(parts: Part[]): (Part | string)[] {
  return parts.length ? parts : [''];
}

/** Renders a recipe into files that start with `name`, unless they are up to date. */
export async function updateFiles(
  loaded: LoadedRecipe,
  name: string,
  ledger: Ledger,
  pool: RecipePool,
  signal?: AbortSignal,
): Promise<{ entry: Entry; rendered: boolean }> {
  if (/@\d+w$/.test(name))
    throw new LimnerError(
      SCOPE,
      'INVALID_RECIPE',
      "a name that ends like @640w could be another recipe's file; rename it",
    );
  const { source, files: named } = loaded;
  const meaning = meaningOf(loaded);
  const stamp = digest(meaning, source?.stamp ?? '', ...orBlank(named.map((file) => file.stamp)));
  const last = await ledger.read(name);
  const intact = last && (await ledger.isIntact(last)) ? last : undefined;
  if (intact?.stamp === stamp) return { entry: intact, rendered: false };

  const job = await jobOf(loaded);
  const hash = digest(meaning, job.source, ...orBlank(await Promise.all(named.map(readInputFile))));
  if (intact?.hash === hash) {
    await ledger.record({ ...intact, stamp });
    return { entry: intact, rendered: false };
  }

  const made = await pool.run(job, signal);
  const files = made.map(({ suffix, data, ...facts }) => ({
    path: name + suffix,
    ...facts,
    bytes: data.length,
  }));
  const stale = last?.files.filter((old) => !files.some(({ path }) => path === old.path)) ?? [];
  for (const [index, { path }] of files.entries()) {
    if (!last?.files.some((old) => old.path === path))
      await ledger.checkFree(path, made[index].data);
  }
  // Killed from here on, the next build knows that these files are ours, and not to be trusted.
  await ledger.record({ name, hash: '', stamp: '', files: [...files, ...stale] });
  for (const [index, { path }] of files.entries()) await ledger.write(path, made[index].data);
  for (const { path } of stale) await ledger.remove(path);
  const entry = { name, hash, stamp, files };
  await ledger.record(entry);
  return { entry, rendered: true };
}
