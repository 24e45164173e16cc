import { numberRule } from '../../core/options.js';
import type { OptionDefinitions } from '../../pipeline/effect.js';
import { colorListRule } from '../option-rules.js';

export interface AdjustOptions {
  /** How fully the tones are stretched to run from black to white, from 0 to 1. Default: 1. */
  autoLevels: number;
  /** In stops, from -5 to 5. Default: 0. */
  exposure: number;
  /** From -1 (flat) to 1 (hard). Default: 0. */
  contrast: number;
  /** From 0.1 to 10. Above 1, the middle tones get lighter. Default: 1. */
  gamma: number;
  /** From 0 (grey) to 4. Default: 1. */
  saturation: number;
  /** Contrast between each part and its wider surroundings, from 0 to 3. Default: 0. */
  clarity: number;
  /** Contrast in fine detail, from 0 to 3. Default: 0. */
  sharpen: number;
  /** Colours for the tones, from dark to light. Two make a duotone. Default: none. */
  gradientMap: readonly string[] | undefined;
  /** How much of the gradient map shows, from 0 to 1. Default: 1. */
  gradientAmount: number;
  /** Darkens the corners, from 0 to 1. Default: 0. */
  vignette: number;
  /** Film grain, from 0 to 1. Default: 0. */
  grain: number;
  /** An old projector's unsteady lamp, scratches, dust and moving grain, from 0 to 1. Default: 0. */
  flicker: number;
  /** Crops to this width over height, from 0.01 to 100. Default: no crop. */
  aspect: number | undefined;
  /** The point that a crop keeps in its middle, from 0 (left) to 1. Default: 0.5. */
  focusX: number;
  /** The same, from 0 (top) to 1. Default: 0.5. */
  focusY: number;
}

const share = numberRule(0, 1);

export const options: OptionDefinitions<AdjustOptions> = {
  autoLevels: { ...share, default: 1 },
  exposure: { ...numberRule(-5, 5), default: 0 },
  contrast: { ...numberRule(-1, 1), default: 0 },
  gamma: { ...numberRule(0.1, 10), default: 1 },
  saturation: { ...numberRule(0, 4), default: 1 },
  clarity: { ...numberRule(0, 3), default: 0 },
  sharpen: { ...numberRule(0, 3), default: 0 },
  gradientMap: { ...colorListRule(2, 16), default: undefined },
  gradientAmount: { ...share, default: 1 },
  vignette: { ...share, default: 0 },
  grain: { ...share, default: 0 },
  flicker: { ...share, default: 0 },
  aspect: { ...numberRule(0.01, 100), default: undefined },
  focusX: { ...share, default: 0.5 },
  focusY: { ...share, default: 0.5 },
};
