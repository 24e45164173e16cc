import type { Rgba } from '../../core/color.js';
import { defineEffect } from '../../pipeline/define-effect.js';
import type { Effect } from '../../pipeline/effect.js';
import { uncroppedSize } from './crop.js';
import { type AdjustOptions, options } from './options.js';
import { painter } from './painter.portable.js';

export type { AdjustOptions };

/** Corrects tones and colours, and crops. With no options, it mends a dim or pale photo. */
export const adjust: Effect<AdjustOptions> = defineEffect<AdjustOptions, Rgba[]>({
  name: 'adjust',
  options,
  ...painter,
  isStill: ({ flicker }) => !flicker,
  aspect: ({ aspect }, inputAspect) => aspect ?? inputAspect,
  inputSize: uncroppedSize,
  prepare: ({ gradientMap = [] }, { color }) =>
    Promise.all(gradientMap.map((text) => color(text, 'gradientMap'))),
});
