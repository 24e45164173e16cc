import { join, resolve } from 'node:path';
import { invalid, LimnerError } from '../../core/errors.js';
import { applyOptions, type OptionChanges, type Rules } from '../../core/options.js';
import { customRule, stringRule } from '../../core/plain-rules.js';
import { attempt } from '../attempt.js';
import { batchRules } from '../batch.js';
import { type Folder, walk } from '../folder.js';
import { inLanes } from '../lanes.js';
import { aboutFile, type LoadedRecipe, loadRecipe } from '../recipe/load.js';
import { isRecipeName, SCOPE, stemOf, SUFFIX } from '../recipe/recipe.js';
import { createRecipePool } from '../recipe/render.js';
import { type Entry, openLedger } from './ledger.js';
import { type Manifest, MANIFEST_NAME, manifestOf } from './manifest.js';
import { updateFiles } from './update.js';

/** What became of one recipe. */
export interface BuildResult {
  /** Its path in the folder, without `.limner.json`. */
  name: string;
  status: 'rendered' | 'unchanged' | 'failed';
  error?: LimnerError;
}

export interface BuildReport {
  /** In order of name. */
  results: BuildResult[];
  manifest: Manifest;
}

interface Settings {
  /** What each address in the manifest starts with, such as `/art/`. Default: none. */
  base: string;
  /** How many recipes to render at once: a whole number from 1 to 256. Default: one a core. */
  jobs: number;
  /** Stops the build, which rejects. What is finished stays, and is not rendered again. */
  signal: AbortSignal;
  /** Called as each recipe is finished, rendered or not. */
  onProgress: (result: BuildResult, done: number, total: number) => void;
}

export type BuildOptions = OptionChanges<Settings>;

const rules: Rules<Settings> = {
  ...batchRules,
  base: stringRule,
  signal: customRule('an AbortSignal', (value) => value instanceof AbortSignal),
};

/** Recipes are small, so reading waits on the disk rather than on a core. */
const READING_LANES = 16;

/**
 * Renders every recipe under a folder, across the cores, and writes a manifest. A bad recipe is a
 * `failed` result, and keeps the files that it last had. Given a `Folder`, the output is relative
 * to it, and nothing outside it is read or written.
 */
export function buildRecipes(
  folder: string | Folder,
  output: string,
  options: BuildOptions = {},
): Promise<BuildReport> {
  return runBuild(folder, output, options);
}

/** `onInput` hears of each file that a recipe names. */
export async function runBuild(
  folder: string | Folder,
  output: string,
  options: BuildOptions,
  onInput?: (path: string) => void,
): Promise<BuildReport> {
  const { base = '', jobs, signal, onProgress } = applyOptions(SCOPE, rules, options);
  const [path, root] = typeof folder === 'string' ? [folder] : [folder?.path, folder];
  for (const [name, value] of Object.entries({ 'the folder': path, 'the output': output })) {
    if (typeof value !== 'string' || !value)
      throw invalid(SCOPE, name, 'a path', value, 'INVALID_ARGUMENT');
  }
  const files = (await walk(path)).files.filter(isRecipeName);
  // A wrong folder must not pass for one whose recipes were all deleted, and empty the output.
  if (!files.length)
    throw new LimnerError(SCOPE, 'INVALID_ARGUMENT', `there is no ${SUFFIX} file in ${path}`);

  const results = new Map<string, BuildResult>();
  function finish(file: string, outcome: LimnerError | 'rendered' | 'unchanged'): void {
    const name = stemOf(file);
    const result: BuildResult =
      typeof outcome === 'string'
        ? { name, status: outcome }
        : { name, status: 'failed', error: aboutFile(file, outcome) };
    results.set(file, result);
    onProgress?.(result, results.size, files.length);
  }

  // All are read first, so that no output can replace a file that a later recipe needs.
  const recipes = new Map<string, LoadedRecipe>();
  await inLanes(files, READING_LANES, async (file) => {
    signal?.throwIfAborted();
    const error = await attempt(async () => {
      recipes.set(file, await loadRecipe(join(path, file), file, { root, onInput }));
    });
    if (error) finish(file, error);
  });
  const inputs = [...recipes.values()].flatMap(({ source, files: named }) =>
    [source, ...named].flatMap((input) => input?.identity ?? []),
  );
  const ledger = await openLedger(resolve(root?.path ?? '', output), root, new Set(inputs));

  // Before rendering: where case does not count, a renamed recipe's old files are its new ones.
  for (const gone of await ledger.others(files.map(stemOf))) {
    for (const file of gone.files) await ledger.remove(file.path);
    await ledger.forget(gone);
  }

  const entries = new Map<string, Entry>();
  const pool = createRecipePool(jobs);
  try {
    // With more lanes than processes, none waits while its next job is read or its last written.
    await inLanes(files, pool.size + 2, async (file) => {
      signal?.throwIfAborted();
      const loaded = recipes.get(file);
      let rendered = false;
      const error = await attempt(async () => {
        if (!loaded) return;
        const update = await updateFiles(loaded, stemOf(file), ledger, pool, signal);
        entries.set(file, update.entry);
        rendered = update.rendered;
      });
      signal?.throwIfAborted();
      if (loaded) finish(file, error ?? (rendered ? 'rendered' : 'unchanged'));
      const last = entries.has(file) ? undefined : await ledger.read(stemOf(file));
      if (last && (await ledger.isIntact(last))) entries.set(file, last);
    });
  } finally {
    pool.close();
  }

  const manifest = manifestOf(
    files.flatMap((file) => entries.get(file) ?? []),
    base,
  );
  await ledger.write(MANIFEST_NAME, `${JSON.stringify(manifest, null, 2)}\n`);
  return { results: files.map((file) => results.get(file) as BuildResult), manifest };
}
