import type { Size } from '../../pipeline/frame.js';
import type { Noise } from '../simplex.js';
import { createPlane, type Plane, sample, widelyBlurred } from './plane.js';
import { createRasterizer, DENSITY_UNIT } from './rasterize.js';
import { STRIDE } from './stroke.js';
import { RIM, type Wash, WET_BLUR } from './washes.js';

/** Rows that are tried in each pixel, for smooth edges. */
const ROWS = 3;
/** The side of the tile of uneven pigment, which is laid mirrored, in px of the traced picture. */
const TILE = 512;

/** Adds to `cover` how much of each pixel the rings hold, and gives the first and last pixel of each row. */
function fill(rings: Float32Array[], scale: number, cover: Plane): [number, number, number][] {
  const { width, height, values } = cover;
  const crossings = new Map<number, number[]>();
  for (const ring of rings) {
    for (let at = STRIDE; at < ring.length; at += STRIDE) {
      const [y0, y1] = [ring[at - STRIDE + 1] * scale * ROWS, ring[at + 1] * scale * ROWS];
      const slope = (ring[at] - ring[at - STRIDE]) / (y1 - y0);
      const last = Math.min(height * ROWS, Math.ceil(Math.max(y0, y1) - 0.5));
      for (let row = Math.max(0, Math.ceil(Math.min(y0, y1) - 0.5)); row < last; row++) {
        if (!crossings.has(row)) crossings.set(row, []);
        const x = (ring[at - STRIDE] + (row + 0.5 - y0) * slope) * scale;
        crossings.get(row)?.push(Math.max(0, Math.min(width, x)));
      }
    }
  }
  const spans: [number, number, number][] = [];
  for (const [row, xs] of crossings) {
    const y = Math.floor(row / ROWS);
    xs.sort((a, b) => a - b);
    for (let pair = 1; pair < xs.length; pair += 2) {
      const [from, to] = [xs[pair - 1], xs[pair]];
      for (let x = Math.floor(from); x < to; x++)
        values[y * width + x] += (Math.min(to, x + 1) - Math.max(from, x)) / ROWS;
      spans.push([y, Math.floor(from), Math.ceil(to) - 1]);
    }
  }
  return spans;
}

/** Clouds of pigment, with the hard and feathery edges that water leaves where it runs back. */
function createPigment(noise: Noise): Plane {
  const side = TILE / 2;
  return createPlane({ width: side, height: side }, (at) => {
    const [x, y] = [at % side, Math.floor(at / side)];
    const cloud = noise(x / 70, y / 70) + 0.35 * noise(x / 22 + 9, y / 22);
    const edge = cloud + 0.11 * noise(x / 6, y / 6 + 20) + 0.06 * noise(x / 2.5, y / 2.5) - 0.5;
    const backRun = edge > 0 ? -0.2 * Math.min(1, edge * 12) : 0.3 * Math.exp(edge * 9);
    return 1 - 0.2 * cloud + backRun + 0.05 * noise(x / 4 + 30, y / 4);
  });
}

function mirrored(place: number): number {
  return Math.abs((place % (2 * TILE)) - TILE) / 2;
}

/** The optical density of red, green and blue, in planes of `size`. */
export function rasterizeWashes(washes: Wash[], traced: Size, size: Size, noise: Noise): Plane[] {
  const scale = size.width / traced.width;
  const pigment = createPigment(noise);
  const [cover, rim] = [createPlane(size), createPlane(size)];
  const layRim = createRasterizer(traced, size, (at, density) => {
    if (cover.values[at]) rim.values[at] += density / DENSITY_UNIT;
  });

  function lay({ rings, stops: [from, to], glaze }: Wash, planes: Plane[]): void {
    const spans = fill(rings, scale, cover);
    for (const ring of glaze ? rings : []) {
      // Only the inner half of each of these lies on the wash. The wide one lets the rim fade inward.
      for (const [widening, opacity] of [
        [2, 0.5],
        [7, 0.2],
      ]) {
        const points = ring.map((value, at) => (at % STRIDE === 2 ? value * widening : value));
        layRim({ points, opacity });
      }
    }
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const inverse = 1 / (dx * dx + dy * dy || 1);
    const [red, green, blue] = planes.map(({ values }) => values);
    const [first, last] = [from.density, to.density];
    for (const [row, left, right] of spans) {
      const y = (row + 0.5) / scale;
      for (let at = row * size.width + left, column = left; column <= right; at++, column++) {
        if (!cover.values[at]) continue;
        const x = (column + 0.5) / scale;
        const share = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) * inverse));
        const uneven = sample(pigment, mirrored(x + 317 * glaze), mirrored(y + 211 * glaze));
        const amount = cover.values[at] * (uneven + RIM * rim.values[at]);
        red[at] += amount * (first[0] + (last[0] - first[0]) * share);
        green[at] += amount * (first[1] + (last[1] - first[1]) * share);
        blue[at] += amount * (first[2] + (last[2] - first[2]) * share);
        cover.values[at] = rim.values[at] = 0;
      }
    }
  }

  const wet = [0, 1, 2].map(() => createPlane(size));
  for (const wash of washes) if (!wash.glaze) lay(wash, wet);
  const planes = wet.map((plane) => widelyBlurred(plane, WET_BLUR * scale));
  for (const wash of washes) if (wash.glaze) lay(wash, planes);
  return planes;
}
