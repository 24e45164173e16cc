import type { Seed } from '../../core/random.js';
import type { SkyOptions } from '../../effects/clouds/options.js';
import type { RollImageOptions } from '../../effects/rolls/options.js';
import type { AnimateOptions } from '../../motion/draw/export/animate-svg.js';
import type { RenderLettersOptions } from '../letters/render.js';

export const SCOPE = 'recipe';
export const SUFFIX = '.limner.json';
/** The newest format that this release reads, and the one that it writes. */
export const VERSION = 1;
export const MAX_RECIPE_BYTES = 1e6;

export type RecipeFormat = 'png' | 'jpg' | 'webp' | 'svg';

export interface RecipeOutput {
  format: RecipeFormat;
  /** One file for each, in px. Default: one file, at the picture's own size. */
  widths?: number[];
}

/** The options that a recipe of each effect can hold. */
export interface RecipeOptions {
  letters: Omit<
    RenderLettersOptions,
    'seed' | 'format' | 'width' | 'byInk' | 'cellAspect' | 'colorDepth'
  >;
  rolls: Pick<
    RollImageOptions,
    | 'rolls'
    | 'maxOpacity'
    | 'maxBlur'
    | 'maxSaturation'
    | 'rollRandomConstMap'
    | 'rollRandomNegativeMap'
    | 'delayTime'
    | 'delayTimeConfusionPercentage'
    | 'crossFade'
  >;
  clouds: Omit<SkyOptions, 'seed'> & { width?: number; height?: number };
  draw: Omit<AnimateOptions, 'seed'>;
}

export type RecipeEffect = keyof RecipeOptions;

export interface RecipeOf<Effect extends RecipeEffect> {
  /** Where an editor finds the JSON Schema. */
  $schema?: string;
  version: typeof VERSION;
  effect: Effect;
  /** The picture, relative to the recipe's file. Clouds have none. */
  source?: string;
  seed: Seed;
  options: RecipeOptions[Effect];
  /** The first gives `src` and `srcset`. */
  outputs: RecipeOutput[];
}

/** A `.limner.json` file, checked and with its defaults filled in. */
export type Recipe = { [Effect in RecipeEffect]: RecipeOf<Effect> }[RecipeEffect];

export function isRecipeName(name: string): boolean {
  return name.toLowerCase().endsWith(SUFFIX);
}

/** A recipe's file name without `.limner.json`. */
export function stemOf(name: string): string {
  return isRecipeName(name) ? name.slice(0, -SUFFIX.length) : name;
}
