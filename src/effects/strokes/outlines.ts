import { clamp } from '../../core/clamp.js';
import type { Noise } from '../simplex.js';
import { indexAt, type Plane } from './plane.js';
import { distanceBetween, lengthOf, smooth, STRIDE, type Stroke, taper } from './stroke.js';

/** What every kind of stroke is made with. */
export interface Hand {
  random: () => number;
  noise: Noise;
  /** From 0 to 1: how far strokes stray. */
  looseness: number;
  /** Multiplies each width. */
  weight: number;
  /** From `findInterest` and `findMargin`. */
  interest: Plane;
  margin: Plane;
}

export interface Outlines {
  /** Faint first tries at the main lines. */
  guides: Stroke[];
  main: Stroke[];
  details: Stroke[];
}

/** At the usual amount: px of outline for each pixel of the picture, and the least worth of a line. */
const [LENGTH_BUDGET, LEAST_WORTH] = [0.062, 1.15];
/** The share of all length that counts as main lines. */
const MAIN_SHARE = 0.4;

/** Long and strong lines matter most, but a short one that is very strong may be an eye. */
function worthOf(contour: Float32Array, { interest, margin }: Hand): number {
  let sum = 0;
  for (let at = 0; at < contour.length; at += STRIDE) {
    const pixel = indexAt(interest, contour[at], contour[at + 1]);
    sum += contour[at + 2] * (0.6 + 0.6 * interest.values[pixel]) * margin.values[pixel];
  }
  return (4 * sum) / Math.sqrt(contour.length / STRIDE);
}

/** Cuts a long line into sweeps of the hand, which overlap a little. */
function sweepsOf(contour: Float32Array, { random, looseness, margin }: Hand): Float32Array[] {
  const isKept = (at: number): boolean =>
    margin.values[indexAt(margin, contour[at], contour[at + 1])] > 0.15;
  const sweeps: Float32Array[] = [];
  for (let from = 0; from < contour.length;) {
    const reach = STRIDE * Math.round((50 + 90 * random()) / (0.15 + looseness));
    const limit = contour.length - from < 1.4 * reach ? contour.length : from + reach;
    let to = from;
    while (to < limit && isKept(to)) to += STRIDE;
    if (to - from >= 4 * STRIDE) sweeps.push(contour.slice(from, to));
    from = to === limit && to < contour.length ? to - 9 * STRIDE : to + STRIDE;
  }
  return sweeps;
}

/** Carries both ends straight on by `length` px, as a hand does that is slow to lift. */
function overshot(points: Float32Array, length: number): Float32Array {
  const last = points.length - STRIDE;
  const beyond = (end: number, inner: number): number[] => {
    const share = length / (distanceBetween(points, end, inner) || 1);
    return [0, 1, 2].map(
      (part) =>
        points[end + part] + (part < 2 ? (points[end + part] - points[inner + part]) * share : 0),
    );
  };
  const result = new Float32Array(points.length + 2 * STRIDE);
  result.set(beyond(0, 3 * STRIDE));
  result.set(points, STRIDE);
  result.set(beyond(last, last - 3 * STRIDE), points.length + STRIDE);
  return result;
}

/** Moves a line off its course by up to `reach` px, and varies the pressure along it. */
function stray(points: Float32Array, reach: number, { random, noise, looseness }: Hand): void {
  const row = 60 * random();
  for (let at = 0; at < points.length; at += STRIDE) {
    const along = at / STRIDE;
    points[at] += reach * noise(along / 110, row);
    points[at + 1] += reach * noise(along / 110, row + 7);
    points[at + 2] *= 1 + 0.5 * looseness * noise(along / 35, row + 13);
  }
}

function outlineOf(sweep: Float32Array, boldness: number, hand: Hand): Stroke {
  const count = sweep.length / STRIDE;
  const points = smooth(sweep.slice(), Math.round(clamp(count / 8, 2, 8)));
  let strength = 0;
  for (let at = 0; at < points.length; at += STRIDE) {
    strength += points[at + 2] / count;
    points[at + 2] = hand.weight * boldness * clamp(0.16 + 3.2 * points[at + 2], 0.3, 1.05);
  }
  // Short lines are features, such as eyes, which must stay in their place.
  const freedom = hand.looseness * Math.min(1, count / 90);
  stray(points, 1.6 * freedom, hand);
  const whole = overshot(points, 1 + 9 * freedom * hand.random());
  return {
    points: taper(whole, Math.min(9, count / 4), Math.min(20, count / 3)),
    opacity: strength > 0.075 ? 0.9 : 0.65,
  };
}

function guideOf(sweep: Float32Array, hand: Hand): Stroke {
  const points = smooth(sweep.slice(), 90);
  for (let at = 2; at < points.length; at += STRIDE) points[at] = 0.38 * hand.weight;
  stray(points, 5 * hand.looseness, hand);
  const whole = overshot(points, hand.looseness * (10 + 40 * hand.random()));
  return { points: taper(whole, 20, 30), opacity: 0.4 };
}

/** Picks the contours that are worth drawing, and draws them by hand. `amount` is 1 for the usual number. */
export function drawOutlines(contours: Float32Array[], amount: number, hand: Hand): Outlines {
  const budget = amount * LENGTH_BUDGET * hand.margin.values.length;
  const ranked = contours
    .map((contour) => ({ contour, worth: worthOf(contour, hand), length: lengthOf(contour) }))
    .filter(({ worth }) => worth * Math.sqrt(amount) > LEAST_WORTH * 0.6)
    .sort((a, b) => b.worth - a.worth);
  const total = Math.min(
    budget,
    ranked.reduce((sum, { length }) => sum + length, 0),
  );
  const outlines: Outlines = { guides: [], main: [], details: [] };
  let drawn = 0;
  for (const { contour, length } of ranked) {
    if (drawn >= total) break;
    const isMain = drawn < total * MAIN_SHARE;
    drawn += length;
    for (const sweep of sweepsOf(contour, hand)) {
      outlines[isMain ? 'main' : 'details'].push(outlineOf(sweep, isMain ? 1.15 : 0.9, hand));
      if (isMain && sweep.length > 45 * STRIDE && hand.random() < 1.5 * hand.looseness)
        outlines.guides.push(guideOf(sweep, hand));
    }
  }
  return outlines;
}
