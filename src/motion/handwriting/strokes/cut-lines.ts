import type { LinePoint } from '../../../svg/trace/polyline.js';
import { isRightToLeft, type Script } from '../script.js';
import { EM, findContact, type Stroke, turnAt } from './stroke.js';

/** A turn of this many radians is a corner, unless the line goes on turning as a small loop does. */
const CORNER = 1;
/** A shorter end than this is a serif or a hook, and stays with its stroke. */
const SHORTEST_END = 0.17 * EM;
const SHORTEST_SQUARE_END = 0.24 * EM;

/** Whether the line turns back here and crosses itself, as at the top of a looped l. */
function isLoopTip(points: LinePoint[], index: number): boolean {
  const gap = Math.round(0.15 * EM);
  const after = points.slice(index + gap);
  return (
    turnAt(points, index, gap) > 2 &&
    points.slice(0, Math.max(0, index - gap)).some((point) => findContact(after, point) >= 0)
  );
}

function findCorners(points: LinePoint[], isClosed: boolean, shortestEnd: number): number[] {
  const reachAt = (index: number): number => Math.round(0.055 * EM + points[index].radius);
  const turns = points.map((_, index) => turnAt(points, index, reachAt(index), isClosed));
  const corners: number[] = [];
  turns.forEach((turn, index) => {
    if (turn < CORNER) return;
    if (!isClosed && Math.min(index, points.length - 1 - index) < shortestEnd) return;
    if (turn < 2 * CORNER && turnAt(points, index, reachAt(index) * 2, isClosed) > turn * 1.35)
      return;
    const last = corners.at(-1);
    if (last === undefined || index - last > reachAt(index) * 1.5) corners.push(index);
    else if (turn > turns[last]) corners[corners.length - 1] = index;
  });
  return corners.filter((index) => isClosed || !isLoopTip(points, index));
}

/** A ring starts at its top. It runs against the clock, but with it in the scripts that go leftwards. */
function openRing(points: LinePoint[], script: Script): Stroke {
  const height = ({ x, y }: LinePoint): number => 0.3 * x - y;
  const first = points.reduce(
    (best, point, index) => (height(point) > height(points[best]) ? index : best),
    0,
  );
  const ring = [...points.slice(first), ...points.slice(0, first + 1)];
  const area = ring
    .slice(1)
    .reduce((sum, { x, y }, index) => sum + ring[index].x * y - x * ring[index].y, 0);
  return area > 0 === isRightToLeft(script) ? ring : ring.reverse();
}

/** Cuts a middle line at its corners, where a hand stops and may go on elsewhere. */
export function cutAtCorners(points: LinePoint[], isClosed: boolean, script: Script): Stroke[] {
  // A Hebrew letter goes along its top and down its side in one stroke.
  if (script === 'hebrew' && !isClosed) return [points];
  const corners = findCorners(
    points,
    isClosed,
    script === 'square' ? SHORTEST_SQUARE_END : SHORTEST_END,
  );
  if (isClosed && corners.length < 2) return [openRing(points, script)];
  const path = isClosed ? [...points, ...points] : points;
  const cuts = isClosed
    ? [...corners, corners[0] + points.length]
    : [0, ...corners, points.length - 1];
  return cuts.slice(1).map((end, index) => path.slice(cuts[index], end + 1));
}
