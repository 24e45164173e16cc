/** One touch of the pen, in the pixels of the traced picture. */
export interface Stroke {
  /** x, y and half the width at each point, in the order drawn. One point is a dot. */
  points: Float32Array;
  /** From 0 to 1. */
  opacity: number;
}

/** A stroke with the part of the drawing, from 0 to 1, in which it is made. */
export interface TimedStroke extends Stroke {
  start: number;
  end: number;
}

/** The numbers for each point. */
export const STRIDE = 3;

export function distanceBetween(points: ArrayLike<number>, from: number, to: number): number {
  return Math.sqrt((points[to] - points[from]) ** 2 + (points[to + 1] - points[from + 1]) ** 2);
}

export function lengthOf(points: ArrayLike<number>): number {
  let length = 0;
  for (let at = STRIDE; at < points.length; at += STRIDE)
    length += distanceBetween(points, at - STRIDE, at);
  return length;
}

export function reversed(points: ArrayLike<number>): Float32Array {
  const result = new Float32Array(points.length);
  for (let at = 0; at < points.length; at += STRIDE)
    for (let part = 0; part < STRIDE; part++)
      result[at + part] = points[points.length - STRIDE - at + part];
  return result;
}

/** One line from two that were grown in opposite directions from the same point. */
export function joined(back: number[], on: number[]): Float32Array {
  const shared = back.length && on.length ? STRIDE : 0;
  const points = new Float32Array(back.length + on.length - shared);
  points.set(reversed(back));
  points.set(on, back.length - shared);
  return points;
}

/** Evens out all three numbers of each point with its neighbours', and keeps the two ends. */
export function smooth(points: Float32Array, rounds: number): Float32Array {
  for (let round = 0; round < rounds; round++) {
    for (let part = 0; part < STRIDE; part++) {
      let before = points[part];
      for (let at = STRIDE + part; at < points.length - STRIDE; at += STRIDE) {
        const own = points[at];
        points[at] = (before + own + points[at + STRIDE]) / 3;
        before = own;
      }
    }
  }
  return points;
}

/** Leaves out each point that moves the stroke's edge by less than `tolerance` (Douglas and Peucker). */
export function simplified(points: Float32Array, tolerance: number): Float32Array {
  if (points.length <= 2 * STRIDE) return points;
  const kept = [points[0], points[1], points[2]];
  const ends = [points.length - STRIDE];
  let from = 0;
  while (ends.length) {
    const to = ends[ends.length - 1];
    const dx = points[to] - points[from];
    const dy = points[to + 1] - points[from + 1];
    const square = dx * dx + dy * dy || 1;
    let worst = tolerance;
    let split = 0;
    for (let at = from + STRIDE; at < to; at += STRIDE) {
      const x = points[at] - points[from];
      const y = points[at + 1] - points[from + 1];
      const share = Math.max(0, Math.min(1, (x * dx + y * dy) / square));
      const radius = points[from + 2] + (points[to + 2] - points[from + 2]) * share;
      // A change of width changes the tone, which shows sooner than a change of place.
      const error =
        Math.sqrt((x - dx * share) ** 2 + (y - dy * share) ** 2) +
        Math.abs(points[at + 2] - radius) * (1.2 + 0.5 / (points[at + 2] + 0.05));
      if (error <= worst) continue;
      worst = error;
      split = at;
    }
    if (split) ends.push(split);
    else {
      kept.push(points[to], points[to + 1], points[to + 2]);
      from = to;
      ends.pop();
    }
  }
  return Float32Array.from(kept);
}

/** Thins a stroke over these lengths, in px, where the pen lands and where it lifts. */
export function taper(points: Float32Array, landing: number, lifting: number): Float32Array {
  const length = lengthOf(points);
  for (let at = 0, done = 0; at < points.length; at += STRIDE) {
    if (at) done += distanceBetween(points, at - STRIDE, at);
    const share = Math.min(1, done / landing, Math.max(0, length - done) / lifting);
    points[at + 2] *= 0.2 + 0.8 * share * (2 - share);
  }
  return points;
}

/** The part of a stroke between two shares of its length. */
export function partOf(points: Float32Array, from: number, to: number): Float32Array {
  if (points.length === STRIDE || (from <= 0 && to >= 1)) return points;
  const length = lengthOf(points);
  const [first, last] = [from * length, to * length];
  const part: number[] = [];
  for (let at = STRIDE, done = 0; at < points.length && done <= last; at += STRIDE) {
    const step = distanceBetween(points, at - STRIDE, at);
    for (const place of part.length ? [last] : [first, last]) {
      if (done + step < first) break;
      const share = Math.max(0, Math.min(1, (place - done) / (step || 1)));
      for (let index = at; index < at + STRIDE; index++)
        part.push(points[index - STRIDE] + (points[index] - points[index - STRIDE]) * share);
    }
    done += step;
  }
  return Float32Array.from(part);
}
