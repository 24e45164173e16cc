import type { Point } from '../geometry/matrix.js';

/** A point of a middle line, with half the line's width there. */
export interface LinePoint {
  x: number;
  y: number;
  radius: number;
}

/** The most points on either side that smoothing takes in, which keeps its time linear. */
const WIDEST_WINDOW = 10;

export const distanceBetween = (a: Point, b: Point): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const mixPoints = (a: LinePoint, b: LinePoint, share: number): LinePoint => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
  radius: a.radius + (b.radius - a.radius) * share,
});

export function measureLength(points: LinePoint[]): number {
  let length = 0;
  for (let index = 1; index < points.length; index++)
    length += distanceBetween(points[index - 1], points[index]);
  return length;
}

/** A weighted mean over about the line's own radius. The window narrows towards an end, which stays where it is. */
export function smooth(points: LinePoint[], isClosed: boolean): LinePoint[] {
  const count = points.length;
  return points.map((point, index) => {
    const room = isClosed ? count >> 3 : Math.min(index, count - 1 - index);
    const reach = Math.min(room, WIDEST_WINDOW, Math.round(2 + point.radius / 2));
    const mean = { x: 0, y: 0, radius: 0 };
    for (let offset = -reach; offset <= reach; offset++) {
      const other = points[(index + offset + count) % count];
      const weight = (reach + 1 - Math.abs(offset)) / ((reach + 1) * (reach + 1));
      mean.x += other.x * weight;
      mean.y += other.y * weight;
      mean.radius += other.radius * weight;
    }
    return mean;
  });
}

/** The same line with its points evenly spaced, about a pixel apart. A closed line does not repeat its first point. */
export function spaceEvenly(points: LinePoint[], isClosed: boolean): LinePoint[] {
  const path = isClosed ? [...points, points[0]] : points;
  const length = measureLength(path);
  if (length === 0) return [points[0]];
  const count = Math.max(1, Math.round(length));
  const spaced = [path[0]];
  let passed = 0;
  for (let index = 1; index < path.length; index++) {
    const step = distanceBetween(path[index - 1], path[index]);
    while (spaced.length < count && (spaced.length * length) / count < passed + step) {
      spaced.push(
        mixPoints(path[index - 1], path[index], ((spaced.length * length) / count - passed) / step),
      );
    }
    passed += step;
  }
  if (!isClosed) spaced.push(path[path.length - 1]);
  return spaced;
}
