import { clamp } from '../../core/clamp.js';
import type { PaintContext } from '../../pipeline/effect.js';
import type { Frame, Size } from '../../pipeline/frame.js';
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

/** The first and the last place along `row`, in pitches, that lies within a pitch of the output. */
function spanOf(
  { pitch, cos, sin }: Screen,
  row: number,
  { width, height }: Size,
): [number, number] {
  // Along a side that the row does not cross, both ends are infinite.
  const within = (side: number, start: number, step: number): number[] =>
    [-1, 1].map((end) => (end * (side / 2 / pitch + 1) - start) / step).sort((a, b) => a - b);
  const [across, down] = [within(width, -row * sin, cos), within(height, row * cos, sin)];
  return [Math.max(across[0], down[0]), Math.min(across[1], down[1])];
}

/** Dots touch their neighbours at this coverage, and hide the paper at a radius of half a diagonal. */
const TOUCHING = Math.PI / 4;
/** Fainter dots than this would be specks of dirt. */
const FAINTEST = 0.012;

/** Calls `visit` for each dot that reaches into the output. */
export function eachDot(
  screen: Screen,
  width: number,
  height: number,
  visit: (x: number, y: number, radius: number) => void,
): void {
  const { pitch, cos, sin, reach, coverageAt } = screen;
  for (let row = -reach; row <= reach; row++) {
    const [first, last] = spanOf(screen, row, { width, height });
    for (let column = Math.ceil(first); column <= last; column++) {
      const x = width / 2 + (column * cos - row * sin) * pitch;
      const y = height / 2 + (column * sin + row * cos) * pitch;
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

/** Half the width of a line at each sample. The first lies `start` samples from the line's middle. */
export interface Line {
  start: number;
  widths: Float32Array;
}

/** Measures the line `row`. It has no width at its two ends, which lie outside the output. */
export function measureLine(screen: Screen, row: number, width: number, height: number): Line {
  const { pitch, cos, sin, coverageAt } = screen;
  const [first, last] = spanOf(screen, row, { width, height });
  if (!(first <= last)) return { start: 0, widths: new Float32Array() };
  const start = Math.ceil(first * SAMPLES_PER_PITCH) - 1;
  const widths = new Float32Array(Math.floor(last * SAMPLES_PER_PITCH) + 2 - start);
  for (let sample = 1; sample < widths.length - 1; sample++) {
    const along = (start + sample) / SAMPLES_PER_PITCH;
    const x = width / 2 + (along * cos - row * sin) * pitch;
    const y = height / 2 + (along * sin + row * cos) * pitch;
    widths[sample] = (coverageAt(x, y) * pitch) / 2;
  }
  return { start, widths };
}
