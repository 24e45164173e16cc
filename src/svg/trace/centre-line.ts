import { distanceBetween, type LinePoint } from './polyline.js';

export interface Ink {
  coverage: Uint8Array;
  width: number;
  height: number;
  threshold: number;
}

/** The step, in pixels, by which the edge of a line is looked for. */
const STEP = 0.5;
/** How far, in pixels, an edge may lie from where the pixel grid put it. */
const SLACK = 1.5;

function sampleInk({ coverage, width, height }: Ink, x: number, y: number): number {
  const left = Math.floor(x - 0.5);
  const top = Math.floor(y - 0.5);
  const across = x - 0.5 - left;
  const down = y - 0.5 - top;
  let sum = 0;
  for (let row = Math.max(top, 0); row <= top + 1 && row < height; row++) {
    for (let column = Math.max(left, 0); column <= left + 1 && column < width; column++) {
      sum +=
        coverage[row * width + column] *
        (column > left ? across : 1 - across) *
        (row > top ? down : 1 - down);
    }
  }
  return sum;
}

/** How far the ink's edge is in one direction, or NaN if it is not where a plain line would have it. */
function findEdge(ink: Ink, { x, y, radius }: LinePoint, dx: number, dy: number): number {
  let reach = Math.max(0, radius - SLACK);
  let inside = sampleInk(ink, x + dx * reach, y + dy * reach);
  for (; inside >= ink.threshold && reach < radius + SLACK; reach += STEP) {
    const next = sampleInk(ink, x + dx * (reach + STEP), y + dy * (reach + STEP));
    if (next < ink.threshold) return reach + (STEP * (inside - ink.threshold)) / (inside - next);
    inside = next;
  }
  return NaN;
}

/** Moves each point to midway between the ink's edges, which grey pixels place more finely than the grid does. */
export function centreLine(points: LinePoint[], ink: Ink): LinePoint[] {
  return points.map((point, index) => {
    const before = points[Math.max(0, index - 2)];
    const after = points[Math.min(points.length - 1, index + 2)];
    const length = distanceBetween(before, after);
    if (length === 0) return point;
    const dx = (before.y - after.y) / length;
    const dy = (after.x - before.x) / length;
    const ahead = findEdge(ink, point, dx, dy);
    const behind = findEdge(ink, point, -dx, -dy);
    const shift = (ahead - behind) / 2;
    if (Number.isNaN(shift)) return point;
    return {
      x: point.x + dx * shift,
      y: point.y + dy * shift,
      radius: Math.max(STEP, (ahead + behind) / 2),
    };
  });
}
