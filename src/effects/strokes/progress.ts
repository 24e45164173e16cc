import type { Moment } from '../../pipeline/effect.js';

/** A loop opens on the finished picture, which has faded by the first share of a play, and is whole again from the second. */
export const [FADED_AT, WHOLE_AT] = [0.06, 0.8];

/** How much is drawn at a moment, and how much of that still shows. Both are from 0 to 1. */
export function progressAt(
  drawn: number | undefined,
  { time, durationMs, isLoop }: Moment,
): [drawn: number, opacity: number] {
  if (drawn !== undefined || !durationMs) return [drawn ?? 1, 1];
  if (!isLoop) return [time, 1];
  if (time < FADED_AT) return [1, 1 - time / FADED_AT];
  return [Math.min(1, (time - FADED_AT) / (WHOLE_AT - FADED_AT)), 1];
}

/** The part of the drawing in which the washes are laid, if there are any. The lines end at the last. */
export const [WASHES_FROM, LINES_UNTIL] = [0.3, 0.5];
/** The share of the time for washes that the paint at one place takes to deepen. */
export const BLOOM = 0.4;
