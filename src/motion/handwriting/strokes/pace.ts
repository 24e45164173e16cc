import type { Point } from '../../../svg/geometry/matrix.js';
import { distanceBetween, type LinePoint } from '../../../svg/trace/polyline.js';
import { EM, lastOf, type Stroke, turnAt } from './stroke.js';

export interface PenPoint extends LinePoint {
  /** When the pen is here, as a share of its word's time. */
  time: number;
}

export interface TimedStroke {
  /** When the pen touches down. Its ink has spread to its full width by the time of the first point. */
  landing: number;
  points: PenPoint[];
}

/** How a pen writes one word. Lengths are in px from the word's origin. */
export interface PenPath {
  strokes: TimedStroke[];
  /** The time that the pen takes for a px of straight line. */
  pace: number;
  /** Of the font. */
  size: number;
}

// Times here are in pixels: how far the pen would have gone along a straight line.
const LIFT = 0.08 * EM;
/** The time for a pixel through the air. */
const FLIGHT = 0.3;
const LANDING = 0.04 * EM;
/** A curve of this radius takes a quarter longer than a straight line. */
const CURVE_RADIUS = 0.35 * EM;
/** The pen gathers and loses speed over this many points at the ends of a stroke. */
const RUN_UP = 5;
const CURVE_REACH = 3;

/** A hand's speed goes with the cube root of a curve's radius (Lacquaniti, Terzuolo and Viviani, 1983). */
function slownessAt(stroke: Stroke, index: number): number {
  const curvature = turnAt(stroke, index, CURVE_REACH) / CURVE_REACH;
  const fromEnd = Math.min(index, stroke.length - 1 - index);
  return Math.cbrt(1 + curvature * CURVE_RADIUS) + 0.6 * Math.max(0, 1 - fromEnd / RUN_UP);
}

/** Gives each point its time. `unit` is the size of a traced pixel, in px. */
export function timeStrokes(strokes: Stroke[], unit: number): PenPath {
  let time = 0;
  const timed = strokes.map((stroke, count) => {
    const gap = count > 0 ? distanceBetween(lastOf(strokes[count - 1]), stroke[0]) : Infinity;
    if (count > 0 && gap > 2) time += LIFT + gap * FLIGHT;
    const landing = time;
    if (gap > 2) time += stroke.length > 1 ? LANDING : 3 * LANDING;
    const points = stroke.map((point, index) => {
      if (index > 0) time += distanceBetween(stroke[index - 1], point) * slownessAt(stroke, index);
      return { x: point.x * unit, y: point.y * unit, radius: point.radius * unit, time };
    });
    return { landing, points };
  });
  // The ink at the very end needs a moment to spread, too.
  const total = time + LANDING;
  for (const stroke of timed) {
    stroke.landing /= total;
    for (const point of stroke.points) point.time /= total;
  }
  return { strokes: timed, pace: 1 / total / unit, size: EM * unit };
}

/** Where a pen is between two points. It sets off and arrives gently. */
export function glide(from: Point, to: Point, share: number): Point {
  const eased = share * share * (3 - 2 * share);
  return { x: from.x + (to.x - from.x) * eased, y: from.y + (to.y - from.y) * eased };
}

/** Where the pen is at a time, on the paper or above it. A word with no strokes has no such place. */
export function findPen({ strokes }: PenPath, time: number): Point | undefined {
  let before: PenPoint | undefined;
  for (const { landing, points } of strokes) {
    if (before && time < landing)
      return glide(before, points[0], (time - before.time) / (landing - before.time));
    const next = points.find((point) => point.time >= time);
    if (next) return next;
    before = points[points.length - 1];
  }
  return before;
}
