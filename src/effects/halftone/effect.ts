import { defineEffect } from '../../pipeline/define-effect.js';
import type { Effect } from '../../pipeline/effect.js';
import { checkCellCount } from '../cell-limit.js';
import { type HalftoneOptions, NAMED_INKS, options } from './options.js';
import { painter } from './painter.portable.js';
import type { Inks } from './separate.js';

export type { HalftoneOptions };

/** Pixels of input for each dot or line. More would add detail that a screen can only turn into noise. */
const SAMPLES = 2;

/** Prints the picture as screens of dots or lines. */
export const halftone: Effect<HalftoneOptions> = defineEffect<HalftoneOptions, Inks>({
  name: 'halftone',
  options,
  ...painter,
  // Few pages export, so the others do not load the code for it.
  toSVG: async (...given) => (await import('./svg.js')).toSVG(...given),
  isStill: () => true,
  inputSize: ({ columns }, { width, height }) => ({
    width: Math.round(columns * SAMPLES),
    height: Math.max(2, Math.round((columns * SAMPLES * height) / width)),
  }),
  async prepare({ columns, inks, paper }, { color }, { width, height }) {
    checkCellCount('halftone', columns, (columns * height) / width);
    const list = typeof inks === 'string' ? NAMED_INKS[inks] : inks;
    return {
      paper: await color(paper, 'paper'),
      inks: await Promise.all(list.map((ink) => color(ink, 'inks'))),
    };
  },
});
