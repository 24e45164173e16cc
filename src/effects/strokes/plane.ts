import type { Size } from '../../pipeline/frame.js';

/** One number for each pixel, row by row. */
export interface Plane extends Size {
  values: Float32Array;
}

export function createPlane({ width, height }: Size, valueAt?: (at: number) => number): Plane {
  const values = new Float32Array(width * height);
  if (valueAt) for (let at = 0; at < values.length; at++) values[at] = valueAt(at);
  return { width, height, values };
}

/** The index of the pixel that a point lies in, or of the nearest one. */
export function indexAt({ width, height }: Size, x: number, y: number): number {
  const column = x < 0 ? 0 : x >= width ? width - 1 : x | 0;
  return (y < 0 ? 0 : y >= height ? height - 1 : y | 0) * width + column;
}

export function isInside({ width, height }: Size, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

/** The value at a point, between those of the four nearest pixels. A pixel's centre is at a half. */
export function sample({ width, height, values }: Plane, x: number, y: number): number {
  x = x < 0.5 ? 0 : x > width - 0.501 ? width - 1.001 : x - 0.5;
  y = y < 0.5 ? 0 : y > height - 0.501 ? height - 1.001 : y - 0.5;
  const at = (y | 0) * width + (x | 0);
  const right = x - (x | 0);
  const above = values[at] + (values[at + 1] - values[at]) * right;
  const below = values[at + width] + (values[at + width + 1] - values[at + width]) * right;
  return above + (below - above) * (y - (y | 0));
}

/** The mean over `radius` pixels either way along each row. A fraction of a pixel counts by its share, and the ends repeat. */
function blurRows(from: Float32Array, to: Float32Array, width: number, radius: number): void {
  const whole = Math.floor(radius);
  const part = radius - whole;
  const scale = 1 / (2 * radius + 1);
  for (let first = 0; first < from.length; first += width) {
    const last = first + width - 1;
    let sum = from[first] * whole;
    for (let at = first; at <= first + whole; at++) sum += from[at < last ? at : last];
    let before = from[first];
    for (let at = first; at <= last; at++) {
      const after = from[at + whole < last ? at + whole + 1 : last];
      to[at] = (sum + part * (before + after)) * scale;
      before = from[at - whole > first ? at - whole : first];
      sum += after - before;
    }
  }
}

/** The same down each column. All columns move on together, which reads memory in order. */
function blurColumns(from: Float32Array, to: Float32Array, width: number, radius: number): void {
  const whole = Math.floor(radius);
  const part = radius - whole;
  const scale = 1 / (2 * radius + 1);
  const startOf = (row: number): number => Math.max(0, Math.min(from.length - width, row * width));
  const sums = new Float64Array(width);
  for (let row = -whole; row <= whole; row++)
    for (let x = 0, start = startOf(row); x < width; x++) sums[x] += from[start + x];
  for (let row = 0, at = 0; at < from.length; row++) {
    const [before, leaving, after] = [-whole - 1, -whole, whole + 1].map((down) =>
      startOf(row + down),
    );
    for (let x = 0; x < width; x++, at++) {
      to[at] = (sums[x] + part * (from[before + x] + from[after + x])) * scale;
      sums[x] += from[after + x] - from[leaving + x];
    }
  }
}

/** Close to a Gaussian blur with this standard deviation, in px, from two boxes each way. */
export function blurred(plane: Plane, deviation: number): Plane {
  const radius = (Math.sqrt(6 * deviation * deviation + 1) - 1) / 2;
  const [between, result] = [createPlane(plane), createPlane(plane)];
  for (const from of [plane, result]) {
    blurRows(from.values, between.values, plane.width, radius);
    blurColumns(between.values, result.values, plane.width, radius);
  }
  return result;
}

/** The mean of each square of `factor` pixels a side. It keeps at least two pixels each way. */
export function shrunk({ width, height, values }: Plane, factor: number): Plane {
  const side = (length: number): number => Math.max(2, Math.ceil(length / factor));
  const result = createPlane({ width: side(width), height: side(height) });
  for (let y = 0; y < result.height * factor; y++) {
    const from = Math.min(y, height - 1) * width;
    const to = Math.floor(y / factor) * result.width;
    for (let x = 0; x < result.width * factor; x++)
      result.values[to + ((x / factor) | 0)] +=
        values[from + (x < width ? x : width - 1)] / (factor * factor);
  }
  return result;
}

/** Undoes `shrunk`, smoothly. */
export function enlarged(plane: Plane, factor: number, size: Size): Plane {
  const result = createPlane(size);
  for (let y = 0, at = 0; y < size.height; y++)
    for (let x = 0; x < size.width; x++)
      result.values[at++] = sample(plane, (x + 0.5) / factor, (y + 0.5) / factor);
  return result;
}

/** As `blurred`, but quicker for a deviation of many pixels. */
export function widelyBlurred(plane: Plane, deviation: number): Plane {
  const factor = 4;
  return enlarged(blurred(shrunk(plane, factor), deviation / factor), factor, plane);
}

/** For each share from 0 to 1, the value that so much of the plane lies below. */
export function quantiles({ values }: Pick<Plane, 'values'>, shares: readonly number[]): number[] {
  // An odd step, so that it does not fall in with the rows.
  const step = Math.floor(values.length / 8000) | 1;
  const some = Float32Array.from(
    { length: Math.ceil(values.length / step) },
    (_, index) => values[index * step],
  ).sort();
  return shares.map((share) => some[Math.round(share * (some.length - 1))]);
}

/** 0 up to `low`, 1 from `high` on, and a smooth step between them. */
export function smoothStep(low: number, high: number, value: number): number {
  const share = value <= low ? 0 : value >= high ? 1 : (value - low) / (high - low);
  return share * share * (3 - 2 * share);
}
