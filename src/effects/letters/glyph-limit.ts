import { LimnerError } from '../../core/errors.js';
import { MAX_PIXELS } from '../../core/picture/picture.js';

/** Characters may overlap, but not without end: this is some seconds of painting. */
const MAX_INK_PIXELS = 16 * MAX_PIXELS;

/** Refuses a font so large that the pool's glyphs, or all the tiles', would take too long. */
export function checkGlyphSize(size: number, characters: number, tiles: number): void {
  if (size ** 2 <= Math.min(MAX_PIXELS / characters, MAX_INK_PIXELS / tiles)) return;
  throw new LimnerError(
    'letters',
    'TOO_LARGE',
    `characters of ${Math.round(size)} px are too large here; lower the font's size or the scale`,
  );
}
