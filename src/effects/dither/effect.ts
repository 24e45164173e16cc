import type { Rgba } from '../../core/color.js';
import { defineEffect } from '../../pipeline/define-effect.js';
import type { Effect } from '../../pipeline/effect.js';
import { type DitherOptions, options, PALETTES } from './options.js';
import { painter } from './painter.portable.js';
import { drawnPixel } from './pixels.js';

export type { DitherOptions };

/** Reduces the picture to a few colours, and mixes them pixel by pixel. */
export const dither: Effect<DitherOptions> = defineEffect<DitherOptions, Rgba[]>({
  name: 'dither',
  options,
  ...painter,
  isStill: () => true,
  needsSteadyFilm: true,
  inputSize(given, output) {
    const side = drawnPixel(given, output);
    return { width: Math.ceil(output.width / side), height: Math.ceil(output.height / side) };
  },
  prepare({ palette }, { color }) {
    if (palette === 'picture') return [];
    const list = typeof palette === 'string' ? PALETTES[palette].split(' ') : palette;
    return Promise.all(list.map((text) => color(text, 'palette')));
  },
});
