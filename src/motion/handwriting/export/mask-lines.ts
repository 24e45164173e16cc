import type { Point } from '../../../svg/geometry/matrix.js';
import { distanceBetween } from '../../../svg/trace/polyline.js';
import { timeInk } from '../ink-times.js';
import type { PenPath, PenPoint } from '../strokes/pace.js';
import type { WordImage } from '../word.js';

/** A line of one width, drawn at one speed, that uncovers a part of a word. Times are shares of the word's. */
export interface MaskLine {
  points: Point[];
  width: number;
  start: number;
  end: number;
}

// These lengths are in em.
/** How much wider than the ink a line is on each side, so that it covers a soft edge. */
const MARGIN = 0.006;
/** How much the pen's radius may vary along one line. */
const RADIUS_RANGE = 0.006;
const LONGEST_LINE = 0.4;
/** How far a line may stray from the pen's path, for the sake of fewer points. */
const TOLERANCE = 0.003;
/** Ink is reached from where the pen is within this much line of that ink's own time, and so not from a neighbouring letter. */
const SAME_STROKE = 0.3;
/** Ink that is fainter than this, out of 255, may wait for the end of its word. */
const FAINT = 64;

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, along));
  return distanceBetween(point, { x: from.x + dx * share, y: from.y + dy * share });
}

/** Douglas and Peucker's method. */
function simplify(points: Point[], tolerance: number): Point[] {
  const [first, last] = [points[0], points[points.length - 1]];
  const errors = points.map((point) => distanceToSegment(point, first, last));
  const worst = errors.indexOf(Math.max(...errors));
  if (errors[worst] <= tolerance) return [first, last];
  return [
    ...simplify(points.slice(0, worst + 1), tolerance),
    ...simplify(points.slice(worst), tolerance).slice(1),
  ];
}

/** A stroke as several lines, since one line of an SVG has one width. */
function followStroke(points: PenPoint[], size: number): MaskLine[] {
  const lines: MaskLine[] = [];
  let first = 0;
  do {
    let last = Math.min(first + 1, points.length - 1);
    let [least, most] = [points[first].radius, points[last].radius].sort((a, b) => a - b);
    for (let length = 0; last + 1 < points.length && length < LONGEST_LINE * size; last++) {
      const { radius } = points[last + 1];
      if (Math.max(most, radius) - Math.min(least, radius) > RADIUS_RANGE * size) break;
      [least, most] = [Math.min(least, radius), Math.max(most, radius)];
      length += distanceBetween(points[last], points[last + 1]);
    }
    lines.push({
      points: simplify(points.slice(first, last + 1), TOLERANCE * size),
      width: 2 * (most + MARGIN * size),
      start: points[first].time,
      end: points[last].time,
    });
    first = last;
  } while (first < points.length - 1);
  return lines;
}

/** Short lines from the pen's path into the ink that it misses, such as serifs and corners, the farthest first. */
function reachOut(path: PenPath, word: WordImage): MaskLine[] {
  const { strokes, pace, size } = path;
  const { image, originX, originY, scale } = word;
  const { times, inked } = timeInk(word, path);
  const pen = strokes.flatMap(({ points }) => points);
  let missed: { point: Point; from: PenPoint; excess: number }[] = [];
  for (const at of inked.filter((at) => image.data[at * 4 + 3] >= FAINT)) {
    const point = {
      x: ((at % image.width) + 0.5 - originX) / scale,
      y: (Math.floor(at / image.width) + 0.5 - originY) / scale,
    };
    let [from, excess] = [pen[0], Infinity];
    for (const each of pen) {
      if (Math.abs(each.time - times[at]) > SAME_STROKE * size * pace) continue;
      const beyond = distanceBetween(each, point) - each.radius;
      if (beyond < excess) [from, excess] = [each, beyond];
    }
    if (excess > MARGIN * size && excess < Infinity) missed.push({ point, from, excess });
  }
  missed.sort((a, b) => b.excess - a.excess);

  const lines: MaskLine[] = [];
  while (missed.length > 0) {
    const { point, from, excess } = missed[0];
    const radius = Math.max(4 * MARGIN * size, 0.8 * from.radius);
    // Its round end stops just past the ink, and so keeps off what lies beyond.
    const share = Math.max(0, 1 - (radius - 2 * MARGIN * size) / distanceBetween(from, point));
    const to = { x: from.x + (point.x - from.x) * share, y: from.y + (point.y - from.y) * share };
    lines.push({
      points: [from, to],
      width: 2 * radius,
      start: from.time,
      end: Math.min(1, from.time + excess * pace),
    });
    missed = missed
      .slice(1)
      .filter((other) => distanceToSegment(other.point, from, to) > radius - (MARGIN * size) / 2);
  }
  return lines;
}

/** The lines that uncover all of a word's ink as the pen passes. */
export function findMaskLines(path: PenPath, word: WordImage): MaskLine[] {
  if (path.strokes.length === 0) return [];
  return [
    ...path.strokes.flatMap(({ points }) => followStroke(points, path.size)),
    ...reachOut(path, word),
  ];
}
