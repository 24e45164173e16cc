import type { EasingFunction } from '../../../core/easing.js';
import { rounded } from '../../../svg/geometry/units.js';
import { moved, type Track } from '../track.js';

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
function timingOf(track: Track, ease: EasingFunction, isLinear: boolean): string {
  const { stretch } = track;
  if (!stretch || (isLinear && stretch[0] === 0 && stretch[1] === 1)) return 'linear';
  if (isLinear) return `linear(0 0% ${percent(stretch[0])},1 ${percent(stretch[1])} 100%)`;
  const values = Array.from({ length: SAMPLES + 1 }, (_, at) => moved(track, at / SAMPLES, ease));
  const stops = corners(values, 0, SAMPLES).map(
    (at) => `${rounded(values[at], 4)} ${percent(at / SAMPLES)}`,
  );
  return `linear(${['0', ...stops, '1'].join()})`;
}

/** The body of a track's `@keyframes`. After its span, it steps to the element's own value. */
export function keyframesOf(track: Track, ease: EasingFunction, isLinear: boolean): string {
  const { property, span, from, to } = track;
  const value = (given: string | number): string =>
    `${property}:${typeof given === 'number' ? rounded(given, 6) : given}`;
  const [start, end] = span.map(percent);
  if (to === undefined || start === end) return `0%,${end}{${value(from)}}`;
  return `${start === '0%' ? '' : '0%,'}${start}{${value(from)};animation-timing-function:${timingOf(track, ease, isLinear)}}${end}{${value(to)}}`;
}
