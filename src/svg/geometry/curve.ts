import type { Point } from './matrix.js';

/** A line, as x and y of its two ends, or a cubic Bézier curve, as x and y of its four points. */
export type Curve = readonly number[];

/** A piece is flat enough when its control polygon is this much longer than its chord. */
const FLAT = 1.004;
const MAX_DEPTH = 10;

function distance(x: number, y: number): number {
  // Several times as fast as `Math.hypot`.
  return Math.sqrt(x * x + y * y);
}

/** The part of a curve up to `t`, and the part after it (de Casteljau). */
function split(curve: Curve, t: number): [Curve, Curve] {
  const points = [...curve];
  const head: number[] = [];
  for (let end = points.length - 2; end >= 0; end -= 2) {
    head.push(points[0], points[1]);
    for (let at = 0; at < end; at++) points[at] += (points[at + 2] - points[at]) * t;
  }
  return [head, points];
}

/** A flat cubic's length is very nearly the mean of its chord and its control polygon (Gravesen). */
export function curveLength(curve: Curve, depth = 0): number {
  const last = curve.length - 2;
  const chord = distance(curve[last] - curve[0], curve[last + 1] - curve[1]);
  let polygon = 0;
  for (let at = 0; at < last; at += 2)
    polygon += distance(curve[at + 2] - curve[at], curve[at + 3] - curve[at + 1]);
  if (!(polygon > chord * FLAT) || depth === MAX_DEPTH) return (chord + polygon) / 2;
  const halves = split(curve, 0.5);
  return curveLength(halves[0], depth + 1) + curveLength(halves[1], depth + 1);
}

export function pointOn(curve: Curve, t: number): Point {
  const [x, y] = split(curve, t)[1];
  return { x, y };
}

/** The point at a distance along a run of curves, held within its ends. */
export function pointAlong(curves: readonly Curve[], wanted: number): Point {
  let left = wanted;
  let index = 0;
  for (
    let length: number;
    index < curves.length - 1 && left > (length = curveLength(curves[index]));
    index++
  )
    left -= length;
  let t = 0.5;
  for (let step = 0.25; step > 1e-9; step /= 2)
    t += curveLength(split(curves[index], t)[0]) < left ? step : -step;
  return pointOn(curves[index], t);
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
