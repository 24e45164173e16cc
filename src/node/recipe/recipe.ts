import type { LookName } from '../../art/looks.js';
import type { Seed } from '../../core/random.js';
import type { SkyOptions } from '../../effects/clouds/options.js';
import type { RollImageOptions } from '../../effects/rolls/options.js';
import type { AnimateOptions } from '../../motion/draw/export/animate-svg.js';
import type { WritingOptions } from '../../motion/handwriting/export/options.js';
import type { Step } from '../../pipeline/effect.js';
import type { ArtFormat } from '../../pipeline/formats.js';
import type { Motion } from '../../pipeline/motion.js';
import type { RenderLettersOptions } from '../letters/render.js';

export const SCOPE = 'recipe';
export const SUFFIX = '.limner.json';
/** The newest format that this release reads. */
export const VERSION = 2;
export const MAX_RECIPE_BYTES = 1e6;

export type RecipeFormat = ArtFormat;

export interface RecipeOutput {
  format: RecipeFormat;
  /** One file for each, in px or, for text, in columns. Default: one file, 1600 px wide or, in version 1, at the picture's own size. */
  widths?: number[];
  /** From 1 to 100, for every format of pixels but PNG, in version 2. Each has a default of its own. */
  quality?: number;
  /** In version 2, gives the one frame that shows at this time, in ms. */
  atMs?: number;
  /** In version 2, a CSS colour behind the art. */
  background?: string;
  /** In version 2, false leaves out a film's sound. */
  sound?: boolean;
}

/** The options that a version 1 recipe of each effect can hold. */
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
  version: 1;
  effect: Effect;
  /** The picture, relative to the recipe's file. Clouds have none. */
  source?: string;
  seed: Seed;
  options: RecipeOptions[Effect];
  /** The first gives `src` and `srcset`. */
  outputs: RecipeOutput[];
}

/** A version 1 `.limner.json` file, checked and with its defaults filled in. */
export type Recipe = { [Effect in RecipeEffect]: RecipeOf<Effect> }[RecipeEffect];

export interface RecipeStep extends Step {
  /** A step that is switched off stays in the file, and paints nothing. Default: true. */
  readonly enabled?: boolean;
}

/** A version 2 `.limner.json` file, checked and with its defaults filled in. It has `look` or `steps`. */
export interface ArtRecipe {
  /** Where an editor finds the JSON Schema. */
  $schema?: string;
  version: 2;
  /** The picture, SVG, film or font, relative to the recipe's file. It may be left out if the first step needs none. */
  source?: string;
  /** Width over height, for art with no source. Default: 16 / 9. */
  aspect?: number;
  /** What the picture shows, for SVG and HTML. */
  alt?: string;
  seed: Seed;
  /** Has the source, an SVG, draw itself before the steps take it. */
  draw?: RecipeOptions['draw'];
  /** Writes `text` by hand in the source, a font, before the steps take it. */
  write?: { text: string } & WritingOptions;
  motion?: Motion;
  look?: LookName;
  steps?: RecipeStep[];
  /** The first that is a picture gives `src` and `srcset`. */
  outputs: RecipeOutput[];
}

/** A recipe of any version. `version` tells them apart. */
export type AnyRecipe = Recipe | ArtRecipe;

export function isRecipeName(name: string): boolean {
  return name.toLowerCase().endsWith(SUFFIX);
}

/** A recipe's file name without `.limner.json`. */
export function stemOf(name: string): string {
  return isRecipeName(name) ? name.slice(0, -SUFFIX.length) : name;
}
