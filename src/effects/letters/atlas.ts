import { type Context2D, readWords } from '../../core/canvas.js';
import { lightness } from '../../core/color.js';
import type { Size } from '../../pipeline/frame.js';

/** Every character of a pool, drawn once into boxes of one size. */
export interface Atlas {
  width: number;
  height: number;
  /** The box's top left corner, from that of the tile. Negative where characters overhang. */
  left: number;
  top: number;
  /** Ink from 0 to 255, by character, then row, then column. */
  coverage: Uint8Array;
}

/**
 * How far below a tile's top the baseline lies. Capitals are centred and all characters share
 * their baseline, so that `_`, `-` and `"` keep their places.
 */
export function findBaseline(context: Context2D, font: string, tileHeight: number): number {
  context.font = font;
  return Math.round((tileHeight + context.measureText('H').actualBoundingBoxAscent) / 2);
}

/** Draws `characters`, each centred in a tile of the size `cell`. Resizes the context's canvas. */
export function drawAtlas(
  context: Context2D,
  characters: readonly string[],
  font: string,
  cell: Size,
): Atlas {
  const baseline = findBaseline(context, font, cell.height);
  context.textAlign = 'center';
  const metrics = characters.map((character) => context.measureText(character));
  // One spare pixel takes the anti-aliased fringe.
  const [reachLeft, reachRight, ascent, descent] = (
    ['Left', 'Right', 'Ascent', 'Descent'] as const
  ).map((side) =>
    Math.ceil(1 + Math.max(0, ...metrics.map((box) => box[`actualBoundingBox${side}`]))),
  );
  const left = Math.floor(cell.width / 2 - reachLeft);
  const width = reachLeft + reachRight + 1;
  const height = ascent + descent;

  Object.assign(context.canvas, { width, height });
  Object.assign(context, { font, textAlign: 'center', fillStyle: '#fff' });
  const coverage = new Uint8Array(characters.length * width * height);
  characters.forEach((character, index) => {
    context.clearRect(0, 0, width, height);
    context.fillText(character, cell.width / 2 - left, ascent);
    const pixels = readWords(context, width, height);
    for (let at = 0; at < pixels.length; at++) {
      // A colour emoji ignores the white fill. Counting its lightness as ink keeps its features.
      coverage[index * pixels.length + at] = (pixels[at] >>> 24) * lightness(pixels[at]) + 0.5;
    }
  });
  return { width, height, left, top: baseline - ascent, coverage };
}
