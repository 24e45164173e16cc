import { resolve } from 'node:path';
import { asLimnerError } from '../attempt.js';
import type { Folder } from '../folder.js';
import { packageFile } from '../package-files.js';
import { createPool, type Pool } from '../process-pool.js';
import { withFile } from './files.js';
import { aboutFile, type LoadedRecipe, loadRecipe, readInputFile } from './load.js';
import type { RecipeJob, RenderedFile } from './paint.js';
import { parseRecipe } from './parse.js';
import type { AnyRecipe, RecipeOutput } from './recipe.js';

export type RecipePool = Pool<RecipeJob, RenderedFile[]>;

export function createRecipePool(size?: number): RecipePool {
  return createPool(packageFile('dist/src/node/recipe/paint-process.js'), size);
}

let shared: RecipePool | undefined;

/** For recipes that are asked for one by one. */
export function sharedPool(): RecipePool {
  return (shared ??= createRecipePool());
}

export async function jobOf({ recipe, source, files }: LoadedRecipe): Promise<RecipeJob> {
  return {
    recipe: files.reduce((last, { field, path }) => withFile(last, field, path), recipe),
    source: source ? await readInputFile(source) : new Uint8Array(),
  };
}

export interface RenderRecipeOptions {
  /** The path is relative to this folder, and nothing outside it is read. */
  root?: Folder;
  /** Files to make in place of the recipe's own, such as a thumbnail. */
  outputs?: RecipeOutput[];
  signal?: AbortSignal;
}

/** Renders one recipe in another process, and returns its files without writing them. */
export async function renderRecipe(
  path: string,
  { root, outputs, signal }: RenderRecipeOptions = {},
): Promise<RenderedFile[]> {
  try {
    const loaded = await loadRecipe(resolve(root?.path ?? '', path), path, { root });
    if (outputs)
      loaded.recipe = parseRecipe<AnyRecipe>(JSON.stringify({ ...loaded.recipe, outputs }), path);
    return await sharedPool().run(await jobOf(loaded), signal);
  } catch (error) {
    signal?.throwIfAborted();
    throw aboutFile(path, asLimnerError(error));
  }
}
