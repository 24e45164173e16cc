import { rename, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { posix, relative, sep } from 'node:path';
import { type AnyRecipe, type Folder, formatRecipe, parseRecipe } from 'limner/node';
import { effectSchemas } from 'limner/schema';
import { checkNewName, entryPath, exists, firstName } from './names.js';
import type { RecipeChange, SavedRecipe } from './protocol.js';
import { readContent, readRecipe, SUFFIX } from './read-recipes.js';
import { refusal } from './refusal.js';

const SCHEMA = createRequire(import.meta.url).resolve('limner/recipe.schema.json');

/** The way to the JSON Schema, if it is one that will hold in every checkout. */
function schemaFrom(folder: Folder, id: string): Pick<AnyRecipe, '$schema'> {
  const from = posix.dirname(`${folder.path}/${id}`);
  const way = relative(from, SCHEMA).split(sep).join('/');
  return /^(\.\.\/)*(node_modules\/limner\/)?dist\//.test(way) ? { $schema: way } : {};
}

/** The paths in a recipe's options, such as a font's. */
function filesOf(recipe: AnyRecipe): (string | undefined)[] {
  if (recipe.version === 1) return recipe.effect === 'letters' ? [recipe.options.fontFile] : [];
  return (recipe.steps ?? []).flatMap(({ effect, options = {} }) =>
    Object.keys(options)
      .filter((name) => effectSchemas[effect].options[name].format === 'file')
      .map((name) => options[name] as string),
  );
}

async function recipeOf(
  folder: Folder,
  id: string,
  { recipe, picture }: RecipeChange,
): Promise<AnyRecipe> {
  if (typeof recipe !== 'object' || !recipe) throw refusal(400, 'The recipe is missing.');
  const source =
    picture === undefined ? recipe.source : posix.relative(posix.dirname(`/${id}`), `/${picture}`);
  const checked = parseRecipe<AnyRecipe>(JSON.stringify({ ...recipe, source }), id + SUFFIX);
  if (picture !== undefined) await folder.locate(picture);
  for (const input of [checked.source, ...filesOf(checked)]) {
    if (input !== undefined)
      await folder.locate(posix.isAbsolute(input) ? input : posix.join(posix.dirname(id), input));
  }
  return checked;
}

async function refuseIfTaken(folder: Folder, id: string): Promise<void> {
  await entryPath(folder, id + SUFFIX);
  if (await exists(folder, id + SUFFIX))
    throw refusal(409, `There is already a recipe named ${id}.`, await readRecipe(folder, id));
}

async function duplicateRecipe(folder: Folder, original: string): Promise<SavedRecipe> {
  const { content } = await readContent(folder, original);
  const id = await firstName(
    `${original.replace(/-copy(-\d+)?$/, '')}-copy`,
    async (name) => !(await exists(folder, name + SUFFIX)),
  );
  await folder.write(id + SUFFIX, content);
  return readRecipe(folder, id);
}

export async function createRecipe(folder: Folder, change: RecipeChange): Promise<SavedRecipe> {
  const { id = '', content, copyOf } = change;
  if (copyOf !== undefined) return duplicateRecipe(folder, copyOf);
  // A file that is put back keeps the name that it had, whatever that was.
  if (content === undefined) checkNewName(posix.basename(id));
  await refuseIfTaken(folder, id);
  await folder.write(
    id + SUFFIX,
    content === undefined
      ? formatRecipe({ ...schemaFrom(folder, id), ...(await recipeOf(folder, id, change)) })
      : Buffer.from(content, 'base64'),
  );
  return readRecipe(folder, id);
}

async function renameRecipe(folder: Folder, from: string, to: string): Promise<SavedRecipe> {
  // In another folder, its source would be another file.
  const within = from.slice(0, from.lastIndexOf('/') + 1);
  checkNewName(to.startsWith(within) ? to.slice(within.length) : '/');
  const [source, target] = await Promise.all([from, to].map((id) => folder.locate(id + SUFFIX)));
  // Where case does not count, a change of case finds the file itself in the way.
  if (source !== target || from.toLowerCase() !== to.toLowerCase()) await refuseIfTaken(folder, to);
  await rename(await entryPath(folder, from + SUFFIX), await entryPath(folder, to + SUFFIX));
  return readRecipe(folder, to);
}

export async function updateRecipe(
  folder: Folder,
  id: string,
  change: RecipeChange,
): Promise<SavedRecipe> {
  const { content: previous } = await readContent(folder, id);
  if (change.id !== undefined) return renameRecipe(folder, id, change.id);
  const current = await readRecipe(folder, id);
  // What cannot be read, such as a newer version, is never rewritten.
  if (!current.recipe) throw refusal(422, `${current.problem}. Save under another name.`);
  if (change.revision !== current.revision)
    throw refusal(409, `${id} has changed since you opened it.`, current);

  const { $schema } = current.recipe;
  await folder.write(
    id + SUFFIX,
    change.content === undefined
      ? formatRecipe({ $schema, ...(await recipeOf(folder, id, change)) }, previous)
      : Buffer.from(change.content, 'base64'),
  );
  return { ...(await readRecipe(folder, id)), previous: previous.toString('base64') };
}

export async function deleteRecipe(folder: Folder, id: string): Promise<SavedRecipe> {
  const saved = await readRecipe(folder, id);
  const { content } = await readContent(folder, id);
  await rm(await entryPath(folder, id + SUFFIX));
  return { ...saved, previous: content.toString('base64') };
}
