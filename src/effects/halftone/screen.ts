import { clamp } from '../../core/clamp.js';
import type { PaintContext } from '../../pipeline/effect.js';
import type { Frame } from '../../pipeline/frame.js';
import { flattenOnPaper } from '../backdrop.js';
import type { HalftoneOptions } from './options.js';
import { createSeparation, type Inks, isSubtractive } from './separate.js';

/** One ink's turned lattice, over the output. Lengths are in px. */
export interface Screen {
  /** The distance between two dots or lines. */
  pitch: number;
  /** The direction of the lines, or of the rows of dots. */
  cos: number;
  sin: number;
  /** The lattice runs this many pitches each way from the output's middle. */
  reach: number;
  /** The share of the paper to cover at a point. */
  coverageAt: (x: number, y: number) => number;
}

/** Turns from the last ink's angle. Screens 30° apart make rosettes, not moiré; yellow shows least. */
const TURNS = [[0], [30, 0], [-45, 30, 0], [-30, 30, -45, 0]];

export function createScreens(
  frame: Frame,
  { columns, angle, maxCoverage }: HalftoneOptions,
  { width, height, prepared, keep }: PaintContext<Inks>,
): Screen[] {
  const onLight = isSubtractive(prepared);
  const colors = flattenOnPaper(frame.pixels, onLight ? -1 : 0xff000000, onLight);
  const separate = keep('separation', prepared, () => createSeparation(prepared));
  const amounts = keep('amounts', colors.length, () => new Int32Array(colors.length));
  for (let at = 0; at < colors.length; at++) amounts[at] = separate(colors[at]);
  const bytes = new Uint8Array(amounts.buffer);

  const pitch = width / columns;
  const [scaleX, scaleY] = [frame.width / width, frame.height / height];
  const [lastX, lastY, stride] = [frame.width - 1.001, frame.height - 1.001, frame.width * 4];
  return TURNS[prepared.inks.length - 1].map((turn, ink) => ({
    pitch,
    cos: Math.cos(((angle + turn) * Math.PI) / 180),
    sin: -Math.sin(((angle + turn) * Math.PI) / 180),
    reach: Math.ceil(Math.hypot(width, height) / 2 / pitch) + 1,
    coverageAt(x, y) {
      const across = clamp(x * scaleX - 0.5, 0, lastX);
      const down = clamp(y * scaleY - 0.5, 0, lastY);
      const right = across - (across | 0);
      const at = (down | 0) * stride + (across | 0) * 4 + ink;
      const above = bytes[at] + (bytes[at + 4] - bytes[at]) * right;
      const below = bytes[at + stride] + (bytes[at + stride + 4] - bytes[at + stride]) * right;
      return ((above + (below - above) * (down - (down | 0))) * maxCoverage) / 255;
    },
  }));
}

/** Dots touch their neighbours at this coverage, and hide the paper at a radius of half a diagonal. */
const TOUCHING = Math.PI / 4;
/** Fainter dots than this would be specks of dirt. */
const FAINTEST = 0.012;

/** Calls `visit` for each dot that reaches into the output. */
export function eachDot(
  { pitch, cos, sin, reach, coverageAt }: Screen,
  width: number,
  height: number,
  visit: (x: number, y: number, radius: number) => void,
): void {
  for (let row = -reach; row <= reach; row++) {
    for (let column = -reach; column <= reach; column++) {
      const x = width / 2 + (column * cos - row * sin) * pitch;
      const y = height / 2 + (column * sin + row * cos) * pitch;
      if (x < -pitch || y < -pitch || x > width + pitch || y > height + pitch) continue;
      const coverage = coverageAt(x, y);
      if (coverage < FAINTEST) continue;
      // Once dots overlap, the bare corners shrink with about the square of the way left to go.
      const radius =
        coverage < TOUCHING
          ? Math.sqrt(coverage / Math.PI)
          : 0.73 - 0.23 * Math.sqrt(Math.max(0, 1 - coverage) / (1 - TOUCHING));
      visit(x, y, radius * pitch);
    }
  }
}

/** A line's width is measured this many times for each pitch of its length. */
export const SAMPLES_PER_PITCH = 2;

/** Half the width of the line `row`, at each sample from one end of the lattice to the other. */
export function lineWidths(
  { pitch, cos, sin, reach, coverageAt }: Screen,
  row: number,
  width: number,
  height: number,
): Float32Array {
  const widths = new Float32Array(2 * reach * SAMPLES_PER_PITCH + 1);
  for (let sample = 0; sample < widths.length; sample++) {
    const along = sample / SAMPLES_PER_PITCH - reach;
    const x = width / 2 + (along * cos - row * sin) * pitch;
    const y = height / 2 + (along * sin + row * cos) * pitch;
    if (x > -pitch && y > -pitch && x < width + pitch && y < height + pitch)
      widths[sample] = (coverageAt(x, y) * pitch) / 2;
  }
  return widths;
}
