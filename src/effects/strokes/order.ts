import type { Size } from '../../pipeline/frame.js';
import { lengthOf, reversed, STRIDE, type Stroke, type TimedStroke } from './stroke.js';

/** The side of a cell, in px, in the grid that finds the nearest stroke. */
const CELL = 24;

/**
 * Puts groups of strokes in an order in which each is the nearest to where the last one ended. With
 * `mayReverse`, for groups of one, a stroke is also drawn backward if that end is nearer.
 */
export function nearestFirst(
  groups: readonly (readonly Stroke[])[],
  size: Size,
  [x, y]: readonly [number, number],
  mayReverse = false,
): Stroke[] {
  const [columns, rows] = [Math.ceil(size.width / CELL), Math.ceil(size.height / CELL)];
  const cellOf = (place: number, count: number): number =>
    Math.max(0, Math.min(count - 1, Math.floor(place / CELL)));
  type End = { group: number; x: number; y: number; isLast: boolean };
  const cells = Array.from({ length: columns * rows }, (): End[] => []);
  groups.forEach(([{ points }], group) => {
    for (const at of mayReverse ? [0, points.length - STRIDE] : [0]) {
      const end = { group, x: points[at], y: points[at + 1], isLast: at > 0 };
      cells[cellOf(end.y, rows) * columns + cellOf(end.x, columns)].push(end);
    }
  });
  const isDrawn = new Uint8Array(groups.length);

  function findNearest(): End {
    const [column, row] = [cellOf(x, columns), cellOf(y, rows)];
    let nearest: End | undefined;
    let least = Infinity;
    for (let ring = 0; !nearest || least > ((ring - 1) * CELL) ** 2; ring++) {
      for (let down = Math.max(-ring, -row); down <= ring && row + down < rows; down++) {
        const step = Math.abs(down) === ring ? 1 : 2 * ring;
        for (let across = -ring; across <= ring; across += step) {
          if (column + across < 0 || column + across >= columns) continue;
          for (const end of cells[(row + down) * columns + column + across]) {
            const square = (end.x - x) ** 2 + (end.y - y) ** 2;
            if (isDrawn[end.group] || square >= least) continue;
            [nearest, least] = [end, square];
          }
        }
      }
    }
    return nearest;
  }

  return groups.flatMap(() => {
    const { group, isLast } = findNearest();
    isDrawn[group] = 1;
    const strokes = groups[group].map((stroke) =>
      isLast ? { ...stroke, points: reversed(stroke.points) } : stroke,
    );
    const { points } = strokes[strokes.length - 1];
    [x, y] = [points[points.length - STRIDE], points[points.length - STRIDE + 1]];
    return strokes;
  });
}

/** A stroke the way that a right hand pulls it: down and to the right. `downward` is how much more down counts. */
export function pulled(stroke: Stroke, downward = 1.5): Stroke {
  const { points } = stroke;
  const last = points.length - STRIDE;
  const isPushed = points[last] - points[0] + downward * (points[last + 1] - points[1]) < 0;
  return isPushed ? { ...stroke, points: reversed(points) } : stroke;
}

/** Strokes that are drawn one after another, and how long they take beside the other stages. */
export type Stage = [strokes: readonly Stroke[], duration: number];

/** Lifting the pen takes as long as drawing this many px. */
const LIFT = 6;

/** Shares out the time from 0 to `until`. A stage with no strokes takes none. */
export function schedule(stages: readonly Stage[], until: number): TimedStroke[] {
  const filled = stages.filter(([strokes]) => strokes.length);
  const total = filled.reduce((sum, [, duration]) => sum + duration, 0);
  let time = 0;
  return filled.flatMap(([strokes, duration]) => {
    const lengths = strokes.map(({ points }) => lengthOf(points) + LIFT);
    const pace = (until * duration) / total / lengths.reduce((sum, length) => sum + length);
    return strokes.map((stroke, index) => {
      const start = time + LIFT * pace;
      time = Math.min(until, time + lengths[index] * pace);
      return { ...stroke, start: Math.min(start, time), end: time };
    });
  });
}
