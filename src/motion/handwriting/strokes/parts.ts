import type { Script } from '../script.js';
import { type Box, boxOf, EM, type Stroke } from './stroke.js';

/** Strokes whose ink is in one piece, such as a printed letter or a joined word. */
export interface Part {
  strokes: Stroke[];
  box: Box;
}

/** A part with the dots and accents that are above, below or within it. */
export interface MarkedPart extends Part {
  marks: Part[];
}

/** A mark is no higher than this. */
const HIGHEST_MARK = 0.26 * EM;
/** How far a mark may be to the side of its letter. */
const MARK_REACH = 0.12 * EM;

/** Numbers each piece of ink from 1 up. */
export function labelInk(coverage: Uint8Array, width: number, threshold: number): Int32Array {
  const labels = new Int32Array(coverage.length);
  const steps = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  for (let first = 0, count = 0; first < coverage.length; first++) {
    if (coverage[first] < threshold || labels[first]) continue;
    labels[first] = ++count;
    for (const pending = [first]; pending.length > 0;) {
      const at = pending.pop()!;
      for (let side = 0; side < steps.length; side++) {
        const next = at + steps[side];
        if (next < 0 || next >= coverage.length || coverage[next] < threshold || labels[next])
          continue;
        labels[next] = count;
        pending.push(next);
      }
    }
  }
  return labels;
}

/** How far a mark is from a part's nearest line. Sideways counts for more, as a mark stands over its own letter. */
function distanceTo({ box }: Part, { strokes }: Part): number {
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  let least = Infinity;
  for (const point of strokes.flat())
    least = Math.min(least, 2 * Math.abs(point.x - x) + Math.abs(point.y - y));
  return least;
}

/** Gives each small part to the larger one that it marks. One that marks nothing, such as a comma, stands by itself. */
export function attachMarks(groups: Stroke[][], script: Script): MarkedPart[] {
  const parts = groups.map((strokes): MarkedPart => ({
    strokes,
    box: boxOf(strokes.flat()),
    marks: [],
  }));
  const sizeOf = ({ strokes }: Part): number =>
    strokes.reduce((sum, stroke) => sum + stroke.length, 0);
  // In a font with low letters, the body of an i is small too.
  const isOnLine = ({ box }: Part): boolean =>
    script === 'alphabet' && box.bottom > -0.15 * EM && box.top < -0.05 * EM;
  const isSmall = (part: Part): boolean =>
    !isOnLine(part) && part.box.bottom - part.box.top < HIGHEST_MARK && sizeOf(part) < 0.55 * EM;
  const bases = parts.filter((part) => !isSmall(part));
  return parts.filter((part) => {
    if (!isSmall(part)) return true;
    const middle = (part.box.left + part.box.right) / 2;
    const [base] = bases
      .filter(({ box }) => middle > box.left - MARK_REACH && middle < box.right + MARK_REACH)
      .sort((a, b) => distanceTo(part, a) - distanceTo(part, b));
    base?.marks.push(part);
    return !base;
  });
}
