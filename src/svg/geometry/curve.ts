import { clamp } from '../../core/clamp.js';
import type { Point } from './matrix.js';

/** A line, as x and y of its two ends, or a cubic Bézier curve, as x and y of its four points. */
export type Curve = readonly number[];

/** The control polygon of a quarter circle is 1.23 times its chord. */
const GENTLE = 1.25;
/** The places and weights of five-point Gauss-Legendre quadrature, on 0 to 1. */
const GAUSS = [
  0.046910077, 0.1184634425, 0.2307653449, 0.2393143353, 0.5, 0.2844444444, 0.7692346551,
  0.2393143353, 0.953089923, 0.1184634425,
];
const MAX_DEPTH = 10;

function distance(x: number, y: number): number {
  // Several times as fast as `Math.hypot`.
  return Math.sqrt(x * x + y * y);
}

/** The part of a curve up to `t`, and the part after it (de Casteljau). */
export function split(curve: Curve, t: number): [Curve, Curve] {
  const points = [...curve];
  const head: number[] = [];
  for (let end = points.length - 2; end >= 0; end -= 2) {
    head.push(points[0], points[1]);
    for (let at = 0; at < end; at++) points[at] += (points[at + 2] - points[at]) * t;
  }
  return [head, points];
}

/** The integral of a cubic's speed, which allocates nothing: drawings measure thousands of these. */
function gentleLength(curve: Curve): number {
  let length = 0;
  for (let at = 0; at < GAUSS.length; at += 2) {
    const t = GAUSS[at];
    const u = 1 - t;
    const x =
      u * u * (curve[2] - curve[0]) +
      2 * u * t * (curve[4] - curve[2]) +
      t * t * (curve[6] - curve[4]);
    const y =
      u * u * (curve[3] - curve[1]) +
      2 * u * t * (curve[5] - curve[3]) +
      t * t * (curve[7] - curve[5]);
    length += 3 * GAUSS[at + 1] * distance(x, y);
  }
  return length;
}

export function curveLength(curve: Curve, depth = 0): number {
  const last = curve.length - 2;
  const alongX = curve[last] - curve[0];
  const alongY = curve[last + 1] - curve[1];
  const chord = distance(alongX, alongY);
  if (last === 2) return chord;
  // A curve is gentle if each side of its control polygon leads forward, and not by a long way round.
  let polygon = 0;
  let turnsBack = false;
  for (let at = 0; at < last; at += 2) {
    const x = curve[at + 2] - curve[at];
    const y = curve[at + 3] - curve[at + 1];
    polygon += distance(x, y);
    turnsBack ||= x * alongX + y * alongY < 0;
  }
  if (!(turnsBack || polygon > chord * GENTLE) || depth === MAX_DEPTH) return gentleLength(curve);
  const halves = split(curve, 0.5);
  return curveLength(halves[0], depth + 1) + curveLength(halves[1], depth + 1);
}

export function pointOn(curve: Curve, t: number): Point {
  const [x, y] = split(curve, t)[1];
  return { x, y };
}

/** The index of the curve at a distance along a run of them, and the parameter within it. */
function placeAlong(curves: readonly Curve[], wanted: number): [index: number, t: number] {
  let left = wanted;
  let index = 0;
  let length = curveLength(curves[0]);
  while (index < curves.length - 1 && left > length) {
    left -= length;
    length = curveLength(curves[++index]);
  }
  if (curves[index].length === 4 || left <= 0 || left >= length)
    return [index, clamp(left / length || 0, 0, 1)];
  let t = 0.5;
  for (let step = 0.25; step > 1e-9; step /= 2)
    t += curveLength(split(curves[index], t)[0]) < left ? step : -step;
  return [index, t];
}

/** The point at a distance along a run of curves, held within its ends. */
export function pointAlong(curves: readonly Curve[], distance: number): Point {
  const [index, t] = placeAlong(curves, distance);
  return pointOn(curves[index], t);
}

/** A run of curves as far as a distance along it. */
export function headOf(curves: readonly Curve[], distance: number): Curve[] {
  const [index, t] = placeAlong(curves, distance);
  return [...curves.slice(0, index), split(curves[index], t)[0]];
}

/** The same run of curves, from its end to its start. */
export function reversed(curves: readonly Curve[]): Curve[] {
  return curves.map((curve) => curve.map((_, at) => curve[(curve.length - 1 - at) ^ 1])).reverse();
}

/** A curve's ends, and the points at which it turns back along either axis. */
export function extremes(curve: Curve): Point[] {
  const turns = (curve.length > 4 ? [0, 1] : []).flatMap((axis) => {
    const [p0, p1, p2, p3] = curve.filter((_, at) => at % 2 === axis);
    // The roots of the derivative, at² + 2bt + c, in the form that stays exact when a is near 0.
    const a = p3 - p0 + 3 * (p1 - p2);
    const b = p0 - 2 * p1 + p2;
    const c = p1 - p0;
    const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
    return [q / a, c / q].filter((t) => t > 0 && t < 1);
  });
  return [0, 1, ...turns].map((t) => pointOn(curve, t));
}
