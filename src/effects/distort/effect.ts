import { numberRule } from '../../core/options.js';
import { defineEffect } from '../../pipeline/define-effect.js';
import type { Effect } from '../../pipeline/effect.js';
import { painter } from './painter.portable.js';

/** Lengths are in px of a picture 400 px wide, so a value gives what `<Distort>` does on such an element. */
export interface DistortStepOptions {
  /** The span of the displacement, from -400 to 400: a point moves by up to half of it. Default 5. */
  scale: number;
  /** Of the noise, from 0 to 1: higher is more crinkled. Default 0.015. */
  baseFrequency: number;
  /** Layers of finer noise, from 1 to 8. Default 3. */
  numOctaves: number;
  /** How many times a second the wobble is drawn anew, from 0 to 30. Default 0. */
  boil: number;
}

/** Makes the picture wobble, as if it were drawn by hand. */
export const distort: Effect<DistortStepOptions> = defineEffect<DistortStepOptions>({
  name: 'distort',
  options: {
    scale: { ...numberRule(-400, 400), default: 5 },
    baseFrequency: { ...numberRule(0, 1), default: 0.015 },
    numOctaves: { ...numberRule(1, 8, 'integer'), default: 3 },
    boil: { ...numberRule(0, 30), default: 0 },
  },
  isStill: ({ boil }) => !boil,
  ...painter,
});
