import { distanceBetween } from '../../../svg/trace/polyline.js';
import { type Box, boxOf, chordOf, EM, findContact, lastOf, type Stroke } from './stroke.js';

interface Boxed {
  stroke: Stroke;
  box: Box;
}

/** How far the two halves of a character may reach into each other. */
const OVERLAP = 0.05 * EM;

function isLevel(stroke: Stroke): boolean {
  const { dx, dy } = chordOf(stroke);
  return Math.abs(dy) < 0.4 * Math.abs(dx);
}

/** A level stroke goes to the right, and any other downwards. */
function orient(stroke: Stroke): Stroke {
  const { dx, dy } = chordOf(stroke);
  return (isLevel(stroke) ? dx : dy) < 0 ? stroke.toReversed() : stroke;
}

/** The top and the right side of a box are one stroke. */
function joinShoulders(strokes: Stroke[]): Stroke[] {
  const joined = new Set(strokes);
  for (const top of strokes.filter(isLevel)) {
    const side = [...joined].find(
      (other) => !isLevel(other) && distanceBetween(other[0], lastOf(top)) < 2,
    );
    if (!side || !joined.delete(top)) continue;
    joined.delete(side);
    joined.add([...top, ...side.slice(1)]);
  }
  return [...joined];
}

/** Parts the strokes at the first gap that runs all the way across them, if there is one. */
function splitAtGap(
  strokes: Boxed[],
  from: 'left' | 'top',
  to: 'right' | 'bottom',
): Boxed[][] | undefined {
  const sorted = strokes.toSorted((a, b) => a.box[from] + a.box[to] - b.box[from] - b.box[to]);
  for (let count = 1; count < sorted.length; count++) {
    const halves = [sorted.slice(0, count), sorted.slice(count)];
    const end = Math.max(...halves[0].map(({ box }) => box[to]));
    const start = Math.min(...halves[1].map(({ box }) => box[from]));
    if (end < start + OVERLAP) return halves;
  }
  return undefined;
}

/** Whether one stroke passes right through another. */
function crosses(a: Stroke, b: Stroke): boolean {
  const margin = Math.round(0.08 * EM);
  const inner = b.slice(margin, -margin);
  return a.slice(margin, -margin).some((point) => findContact(inner, { ...point, radius: 0 }) >= 0);
}

function order(strokes: Boxed[]): Boxed[] {
  if (strokes.length < 2) return strokes;
  const halves = splitAtGap(strokes, 'left', 'right') ?? splitAtGap(strokes, 'top', 'bottom');
  if (halves) return halves.flatMap(order);
  const rankOf = ({ stroke }: Boxed): number =>
    stroke[0].y + 0.5 * stroke[0].x + (isLevel(stroke) ? 0 : -2);
  const sorted = strokes.toSorted((a, b) => rankOf(a) - rankOf(b));
  const waits = ({ stroke }: Boxed): boolean =>
    !isLevel(stroke) &&
    strokes.some((other) => isLevel(other.stroke) && crosses(stroke, other.stroke));
  const first = sorted.find((each) => !waits(each)) ?? sorted[0];
  return [first, ...order(sorted.filter((each) => each !== first))];
}

/**
 * Orders and turns the strokes of a Chinese, Japanese or Korean character by the general rules:
 * left before right, top before bottom, and a level stroke before the one that crosses it.
 */
export function orderSquare(strokes: Stroke[]): Stroke[] {
  const boxed = joinShoulders(strokes.map(orient)).map((stroke) => ({
    stroke,
    box: boxOf(stroke),
  }));
  return order(boxed).map(({ stroke }) => stroke);
}
