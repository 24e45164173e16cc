import type { EasingFunction } from '../../../core/easing.js';
import { rounded } from '../../../svg/geometry/units.js';
import { moved, type Track, valueOf } from '../track.js';

const SAMPLES = 256;
/** How far the polyline may stray from the curve, as a share of the line's length. */
const TOLERANCE = 0.002;
/** Tracks end just short of 100%, which is left to the element's own values. */
const LAST_PERCENT = 99.999;

/** The indices of the samples between `from` and `to` that a polyline needs (Douglas and Peucker). */
function corners(values: number[], from: number, to: number): number[] {
  let worst = 0;
  let worstError = TOLERANCE;
  for (let at = from + 1; at < to; at++) {
    const error = Math.abs(
      values[from] + ((values[to] - values[from]) * (at - from)) / (to - from) - values[at],
    );
    if (error > worstError) [worst, worstError] = [at, error];
  }
  return worst ? [...corners(values, from, worst), worst, ...corners(values, worst, to)] : [];
}

function percent(share: number): string {
  return `${+Math.min(LAST_PERCENT, share * 100).toFixed(4)}%`;
}

/** Any easing, a function included, as CSS. It is sampled, since CSS cannot hold a curve within 0 and 1. */
function timingOf(track: Track, ease: EasingFunction, isEven: boolean): string {
  const { stretch } = track;
  const isLinear = isEven && !track.ease && !track.curve;
  if (!stretch || (isLinear && stretch[0] === 0 && stretch[1] === 1)) return 'linear';
  if (isLinear) return `linear(0 0% ${percent(stretch[0])},1 ${percent(stretch[1])} 100%)`;
  const values = Array.from({ length: SAMPLES + 1 }, (_, at) => moved(track, at / SAMPLES, ease));
  const stops = corners(values, 0, SAMPLES).map(
    (at) => `${rounded(values[at], 4)} ${percent(at / SAMPLES)}`,
  );
  return `linear(${[rounded(values[0], 4), ...stops, rounded(values[SAMPLES], 4)].join()})`;
}

/** The body of a track's `@keyframes`. After its span, it steps to the element's own value. */
export function keyframesOf(track: Track, ease: EasingFunction, isLinear: boolean): string {
  const { property, span, to } = track;
  const value = (share: number): string => `${property}:${valueOf(track, share)}`;
  const [start, end] = span.map(percent);
  const first = value(moved(track, 0, ease));
  if (to === undefined || start === end) return `0%,${end}{${first}}`;
  const motion = `${start}{${value(0)};animation-timing-function:${timingOf(track, ease, isLinear)}}${end}{${value(1)}}`;
  if (start === '0%') return motion;
  // A range need not start at `from`, so its first value is held until its span.
  return first === value(0)
    ? `0%,${motion}`
    : `0%{${first};animation-timing-function:step-end}${motion}`;
}
