import type { Moment } from '../pipeline/effect.js';

/**
 * Cuts a play into a whole number of ticks, about `rate` a second and a multiple of `cycle`. What
 * changes only at a tick, or repeats over a whole number of them, therefore loops with no seam.
 */
export function tickCount({ durationMs }: Moment, rate: number, cycle = 1): number {
  return Math.max(1, Math.round((durationMs * rate) / 1000 / cycle)) * cycle;
}

/** The tick that a moment lies in. `phase`, from 0 to 1, makes the ticks come that much earlier. */
export function tickOf({ time }: Moment, count: number, phase = 0): number {
  // A frame that falls right on a tick must not miss it by rounding.
  return Math.floor(time * count + phase + 1e-6) % count;
}

/** A number from 0 up to 1 for each pair of whole numbers, which needs no series to be run through. */
export function chance(first: number, second: number): number {
  let bits = Math.imul(first, 0x9e3779b1) ^ Math.imul(second + 1, 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}
