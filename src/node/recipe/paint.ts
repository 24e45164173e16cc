import type { AnyRecipe, RecipeFormat } from './recipe.js';

export interface RecipeJob {
  /** The files that its options name are paths that can be opened as they stand. */
  recipe: AnyRecipe;
  /** The content of the source; empty if there is none. */
  source: Uint8Array;
}

export interface RenderedFile {
  /** What follows the recipe's name in the file's: `.png`, or `@640w.webp`. */
  suffix: string;
  format: RecipeFormat;
  /** In px or, for text, in columns and lines. */
  width: number;
  height: number;
  data: Uint8Array;
}

/** Makes every file of a recipe. A process loads only the painter of the versions that it meets. */
export async function paintRecipe({ recipe, source }: RecipeJob): Promise<RenderedFile[]> {
  return recipe.version === 1
    ? (await import('./paint-version-1.js')).paintVersion1(recipe, source)
    : (await import('./paint-version-2.js')).paintVersion2(recipe, source);
}
