import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { dirname, relative, resolve, sep } from 'node:path';
import { type AnyRecipe, type Folder, parseRecipe } from 'limner/node';
import { createSearch } from 'limner/select';
import { lookOf } from './look.js';
import { entryPath } from './names.js';
import { kindOf, type SavedRecipe } from './protocol.js';
import { messageOf, refusal } from './refusal.js';

export const SUFFIX = '.limner.json';
export const MAX_RECIPE_BYTES = 1e6;
const READS_AT_ONCE = 32;

function digest(data: Uint8Array | string): string {
  return createHash('sha256').update(data).digest('hex').slice(0, 16);
}

export async function readContent(
  folder: Folder,
  id: string,
): Promise<{ content: Buffer; modified: number }> {
  const path = await entryPath(folder, id + SUFFIX);
  const info = await stat(path).catch(() => undefined);
  if (!info?.isFile()) throw refusal(404, `There is no recipe named ${id}.`);
  if (info.size > MAX_RECIPE_BYTES) throw refusal(413, `${id}${SUFFIX} is larger than 1 MB.`);
  return { content: await readFile(path), modified: info.mtimeMs };
}

/** A file that is no good recipe is given too, with its problem. */
export async function readRecipe(folder: Folder, id: string): Promise<SavedRecipe> {
  const { content, modified } = await readContent(folder, id);
  const revision = digest(content);
  const saved: SavedRecipe = { id, revision, modified, look: revision };
  try {
    saved.recipe = parseRecipe<AnyRecipe>(content, id + SUFFIX);
    const { source } = saved.recipe;
    if (source === undefined) return saved;
    const picture = relative(folder.path, resolve(folder.path, dirname(id), source));
    // As in a build, an accent may be stored apart from its letter.
    for (const spelling of [picture, picture.normalize('NFC'), picture.normalize('NFD')]) {
      const look = await lookOf(folder, spelling);
      if (look)
        return { ...saved, picture: spelling.split(sep).join('/'), look: digest(revision + look) };
    }
    saved.picture = picture.split(sep).join('/');
    saved.problem = `${id}${SUFFIX}: its source, ${source}, is missing`;
  } catch (error) {
    saved.problem = messageOf(error);
  }
  return saved;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;
const ORDERINGS: Partial<Record<string, (a: SavedRecipe, b: SavedRecipe) => number>> = {
  name: (a, b) => byName(a.id, b.id),
  modified: (a, b) => a.modified - b.modified,
  effect: (a, b) => byName(kindOf(a.recipe) ?? '', kindOf(b.recipe) ?? ''),
};

/** `ordering` is a field's name, with `-` before it to descend. */
export async function listRecipes(
  folder: Folder,
  { search = '', effect, ordering = 'name' }: Partial<Record<string, string>>,
): Promise<SavedRecipe[]> {
  const field = ordering.replace(/^-/, '');
  const compare = Object.hasOwn(ORDERINGS, field) && ORDERINGS[field];
  if (!compare) throw refusal(400, `The ordering must be ${Object.keys(ORDERINGS).join(', ')}.`);

  const named = (await folder.list())
    .filter((name) => name.endsWith(SUFFIX))
    .map((name) => name.slice(0, -SUFFIX.length))
    .map((id) => ({ value: id, label: id }));
  const ids = createSearch(named)
    .find(search)
    .map(({ value }) => value);

  const recipes: SavedRecipe[] = [];
  for (let start = 0; start < ids.length; start += READS_AT_ONCE) {
    const reads = ids.slice(start, start + READS_AT_ONCE).map((id) =>
      readRecipe(folder, id).catch((error: unknown) => ({
        id,
        revision: '',
        modified: 0,
        look: '',
        problem: messageOf(error),
      })),
    );
    recipes.push(...(await Promise.all(reads)));
  }
  const sign = ordering === field ? 1 : -1;
  return recipes
    .filter(({ recipe }) => !effect || kindOf(recipe) === effect)
    .sort((a, b) => sign * compare(a, b) || byName(a.id, b.id));
}
