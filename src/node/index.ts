export { LimnerError, type LimnerErrorCode } from '../core/errors.js';
export { type LetterFormat, renderLetters, type RenderLettersOptions } from './letters/render.js';
export type { PictureInput } from './picture/input.js';
export { renderClouds, type RenderCloudsOptions } from './clouds/render.js';
export { renderRoll, type RenderRollOptions } from './rolls/render.js';
export { writeRolls, type WriteRollsOptions } from './rolls/write.js';
export { writeLetters, type WriteLettersOptions } from './letters/write.js';
export type { WriteResult } from './write-batch.js';
export { renderArt, type RenderArtOptions } from './art/render.js';
export { renderHandwriting, type RenderHandwritingOptions } from './handwriting/render.js';
export { writeArt, type WriteArtOptions } from './art/files.js';
export type { ArtFormat } from '../pipeline/formats.js';
export {
  type BuildOptions,
  buildRecipes,
  type BuildReport,
  type BuildResult,
} from './build/build.js';
export type { Manifest, ManifestEntry } from './build/manifest.js';
export { type Folder, openFolder } from './folder.js';
export { formatRecipe } from './recipe/format.js';
export type { RenderedFile } from './recipe/paint.js';
export { parseRecipe } from './recipe/parse.js';
export type {
  AnyRecipe,
  ArtRecipe,
  Recipe,
  RecipeEffect,
  RecipeFormat,
  RecipeOutput,
  RecipeStep,
} from './recipe/recipe.js';
export { renderRecipe, type RenderRecipeOptions } from './recipe/render.js';
export { checkPicture } from './picture/check.js';
