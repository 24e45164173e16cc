import type { Size } from '../../pipeline/frame.js';
import type { Artwork } from './artwork.js';
import { createRasterizer } from './rasterize.js';
import { distanceBetween, lengthOf, STRIDE } from './stroke.js';

/** The ink of an artwork, at any point of its drawing. */
export interface InkLayer {
  /** For each pixel, in units of `DENSITY_UNIT`. */
  density: Uint16Array;
  /** Draws on or takes back, and reports each pixel that changes. */
  moveTo(progress: number, onChange: (at: number) => void): void;
}

/** All of the ink, for a picture that is only ever shown whole. */
export function finishedInk(artwork: Artwork, size: Size): InkLayer {
  const density = new Uint16Array(size.width * size.height);
  const lay = createRasterizer(artwork, size, (at, amount) => (density[at] += amount));
  for (const stroke of artwork.strokes) lay(stroke);
  return { density, moveTo: () => undefined };
}

/** In px. A longer segment would appear in a jump. */
const LONGEST_STEP = 6;

function inShortSteps(points: Float32Array): Float32Array {
  const steps = [points[0], points[1], points[2]];
  for (let at = STRIDE; at < points.length; at += STRIDE) {
    const count = Math.ceil(distanceBetween(points, at - STRIDE, at) / LONGEST_STEP);
    for (let step = 1; step <= count; step++)
      for (let part = at; part < at + STRIDE; part++)
        steps.push(points[part - STRIDE] + ((points[part] - points[part - STRIDE]) * step) / count);
  }
  return Float32Array.from(steps);
}

/**
 * Ink that starts blank. Every touch of a pixel is recorded once, in the order drawn, so a frame
 * costs only the touches since the last one, whether time runs forward or back.
 */
export function playableInk(artwork: Artwork, size: Size): InkLayer {
  const density = new Uint16Array(size.width * size.height);
  /** A pixel and an amount for each touch. */
  let touches = new Int32Array(1 << 16);
  let length = 0;
  const lay = createRasterizer(artwork, size, (at, amount) => {
    if (length === touches.length) {
      const longer = new Int32Array(2 * length);
      longer.set(touches);
      touches = longer;
    }
    touches[length++] = at;
    touches[length++] = amount;
  });
  /** When each segment is due, and where its touches begin. */
  const [times, firsts]: number[][] = [[], []];
  for (const { start, end, opacity, ...stroke } of artwork.strokes) {
    const points = inShortSteps(stroke.points);
    const whole = lengthOf(points) || 1;
    let done = 0;
    lay({ points, opacity }, (at) => {
      if (at) done += distanceBetween(points, at - STRIDE, at);
      times.push(Math.min(end, start + ((end - start) * done) / whole));
      firsts.push(length);
    });
  }
  firsts.push(length);

  let segment = 0;
  return {
    density,
    moveTo(progress, onChange) {
      const from = firsts[segment];
      while (segment < times.length && times[segment] <= progress) segment++;
      while (segment && times[segment - 1] > progress) segment--;
      const sign = Math.sign(firsts[segment] - from);
      const last = Math.max(from, firsts[segment]);
      for (let at = Math.min(from, firsts[segment]); at < last; at += 2) {
        density[touches[at]] += sign * touches[at + 1];
        onChange(touches[at]);
      }
    },
  };
}
