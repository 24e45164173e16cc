import { distanceBetween, type LinePoint } from '../../../svg/trace/polyline.js';

/** Words are traced at this many pixels to the em. The points of a stroke are about a pixel apart. */
export const EM = 88;

/** What the pen draws without lifting or turning a corner, in pixels from the word's origin. */
export type Stroke = LinePoint[];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const lastOf = (stroke: Stroke): LinePoint => stroke[stroke.length - 1];

export function boxOf(points: readonly LinePoint[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

/** From a stroke's first point to its last. */
export function chordOf(stroke: Stroke): { dx: number; dy: number } {
  return { dx: lastOf(stroke).x - stroke[0].x, dy: lastOf(stroke).y - stroke[0].y };
}

export function centreOf(points: readonly LinePoint[]): LinePoint {
  const meanOf = (name: keyof LinePoint): number =>
    points.reduce((sum, point) => sum + point[name], 0) / points.length;
  return { x: meanOf('x'), y: meanOf('y'), radius: meanOf('radius') };
}

/** The index of the point of `stroke` that `point` touches, or -1. */
export function findContact(stroke: Stroke, point: LinePoint): number {
  let [nearest, least] = [-1, Infinity];
  for (let index = 0; index < stroke.length; index++) {
    const distance = distanceBetween(stroke[index], point);
    if (distance < least && distance < stroke[index].radius + point.radius + 1)
      [nearest, least] = [index, distance];
  }
  return nearest;
}

/** How far the line turns at a point, in radians, judged `reach` points to either side. */
export function turnAt(points: Stroke, index: number, reach: number, isClosed = false): number {
  const count = points.length;
  const at = (offset: number): LinePoint =>
    points[
      isClosed
        ? (index + offset + count * reach) % count
        : Math.max(0, Math.min(count - 1, index + offset))
    ];
  const [before, point, after] = [at(-reach), at(0), at(reach)];
  const [ax, ay, bx, by] = [
    point.x - before.x,
    point.y - before.y,
    after.x - point.x,
    after.y - point.y,
  ];
  return before === point || after === point
    ? 0
    : Math.abs(Math.atan2(ax * by - ay * bx, ax * bx + ay * by));
}
