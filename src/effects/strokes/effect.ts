import { defineEffect } from '../../pipeline/define-effect.js';
import type { Effect } from '../../pipeline/effect.js';
import type { Colors } from './artwork.js';
import { options, type StrokesOptions } from './options.js';
import { painter } from './painter.portable.js';

export type { StrokesOptions };

/** A picture is traced at this many pixels, whatever its own size and the output's. */
const TRACED_PIXELS = 520_000;
const [SHORTEST_SIDE, LONGEST_SIDE] = [16, 4000];

const { keptArtwork, ...painting } = painter;

/** Draws the picture by hand: outlines first, and then hatching, engraved lines or watercolour. */
export const strokes: Effect<StrokesOptions> = defineEffect<StrokesOptions, Colors>({
  name: 'strokes',
  options,
  ...painting,
  // Few pages export, so the others do not load the code for it.
  toSVG: async (frame, given, context) =>
    (await import('./svg.js')).toSVG(keptArtwork(frame, given, context)[0], given, context),
  motion: { durationMs: 5000, fps: 60, loop: false, stillAt: 1 },
  isStill: ({ drawn }) => drawn !== undefined,
  needsSteadyFilm: true,
  forFilm: (given) => ({ ...given, drawn: given.drawn ?? 1 }),
  inputSize({ detail }, _output, aspect) {
    const height = Math.min(
      Math.sqrt(TRACED_PIXELS / aspect) * detail,
      LONGEST_SIDE / Math.max(1, aspect),
    );
    const side = (length: number): number => Math.max(SHORTEST_SIDE, Math.round(length));
    return { width: side(height * aspect), height: side(height) };
  },
  prepare: async ({ color, paper }, platform) => ({
    color: await platform.color(color, 'color'),
    paper: await platform.color(paper, 'paper'),
  }),
});
