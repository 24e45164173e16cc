import type { LimnerError } from '../core/errors.js';
import {
  choiceRule,
  functionRule,
  numberRule,
  type OptionChanges,
  type Rules,
  seedRule,
} from '../core/options.js';
import { type MovingSource, movingSourceRule } from '../core/picture/moving-source.js';
import type { Seed } from '../core/random.js';
import { type ReducedMotion, reducedMotionRule } from '../core/reduced-motion.js';
import type { Size } from '../pipeline/frame.js';
import type { Fit } from './canvas-box.js';
import { type StepChoice, stepChoiceRules } from './choose-steps.js';

/** A URL, a file, an image, a canvas, a video, a camera's stream, or an SVG as any of those, an element or markup. */
export type ArtSource = MovingSource | SVGSVGElement;

export interface ArtSettings extends StepChoice {
  /** Default: none, which leaves the canvas blank unless the first step needs no source. */
  src?: ArtSource | null;
  /** Fixes all that is random: a number or a string. Default: 0, as in Node. */
  seed?: Seed;
  /** How art of another shape fills the canvas's box, as `object-fit` in CSS. Default: `cover`. */
  fit?: Fit;
  /** What sets art that moves going. Default: `auto`, which is at once. */
  start?: 'auto' | 'manual' | 'inViewport' | 'hover' | 'scroll';
  /** The radius of a lens that follows the pointer and shows the source, as a share of the width from 0 to 1. Default: 0, for none. */
  lens?: number;
  /** Whether art that moves holds still. Default: `user`, which follows `prefers-reduced-motion`. */
  reducedMotion?: ReducedMotion;
  /** Called when a source is first drawn, with the art's size in device pixels. */
  onLoad?: (size: Size) => void;
  /** Called when a source cannot be loaded or drawn. */
  onError?: (error: LimnerError) => void;
}

export type ArtOptions = OptionChanges<ArtSettings>;

export const rules: Rules<ArtSettings> = /* @__PURE__ */ (() => ({
  ...stepChoiceRules,
  src: movingSourceRule,
  seed: seedRule,
  fit: choiceRule(['cover', 'contain', 'fill']),
  start: choiceRule(['auto', 'manual', 'inViewport', 'hover', 'scroll']),
  lens: numberRule(0, 1),
  reducedMotion: reducedMotionRule,
  onLoad: functionRule,
  onError: functionRule,
}))();

/** The name of every option, by which the bindings tell options from attributes. */
export const artOptionNames = /* @__PURE__ */ Object.keys(rules) as (keyof ArtOptions)[];
