import { numberRule } from '../../core/options.js';
import { defineEffect } from '../../pipeline/define-effect.js';
import type { Effect } from '../../pipeline/effect.js';
import { defaults, type SkyOptions, skyRules } from './options.js';
import { painter } from './painter.portable.js';
import { type Palette, readPalette } from './palette.js';

export interface CloudsStepOptions extends Required<Omit<SkyOptions, 'seed'>> {
  /** How far down the picture the clouds reach, from 0.1 to 1. Default 1. */
  horizon: number;
  /** Of the clouds, from 0 to 1. Default 1. */
  opacity: number;
}

/** Paints a sky of clouds. A picture lies in front of the sky's gradient, and behind the clouds. */
export const clouds: Effect<CloudsStepOptions> = defineEffect<CloudsStepOptions, Palette>({
  name: 'clouds',
  options: {
    sky: { ...skyRules.sky, default: defaults.sky },
    range: { ...skyRules.range, default: defaults.range },
    count: { ...skyRules.count, default: defaults.count },
    depth: { ...skyRules.depth, default: defaults.depth },
    horizon: { ...numberRule(0.1, 1), default: 1 },
    opacity: { ...numberRule(0, 1), default: 1 },
    speed: { ...skyRules.speed, default: defaults.speed },
    direction: { ...skyRules.direction, default: defaults.direction },
  },
  needsNoSource: true,
  isStill: ({ speed }) => !speed,
  ...painter,
  prepare: async ({ sky }, { loadCanvas }) => readPalette(await loadCanvas(), sky),
});
