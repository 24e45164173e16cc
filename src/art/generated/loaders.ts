// Made by scripts/effect-lists.js from the table of effects.
import type { Effect } from '../../pipeline/effect.js';

// Each goes through a module of its own, as bundlers warn of one that is imported both ways.
export const effectLoaders: Readonly<Record<string, () => Promise<{ effect: Effect<never> }>>> = {
  adjust: () => import('./lazy-adjust.js'),
  clouds: () => import('./lazy-clouds.js'),
  distort: () => import('./lazy-distort.js'),
  dither: () => import('./lazy-dither.js'),
  halftone: () => import('./lazy-halftone.js'),
  letters: () => import('./lazy-letters.js'),
  rolls: () => import('./lazy-rolls.js'),
  strokes: () => import('./lazy-strokes.js'),
};
