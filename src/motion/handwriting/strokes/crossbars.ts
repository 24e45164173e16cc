import type { LinePoint } from '../../../svg/trace/polyline.js';
import type { Script } from '../script.js';
import { boxOf, chordOf, EM, findContact, lastOf, type Stroke } from './stroke.js';

/** The line that Devanagari hangs from lies between these heights. */
const HEADLINE = { lowest: -0.45 * EM, highest: -0.8 * EM };

/** Its ends may droop, as those of a T with serifs do. */
function isLevel(stroke: Stroke): boolean {
  const trim = Math.floor(stroke.length * 0.2);
  const middle = boxOf(stroke.slice(trim, stroke.length - trim));
  const { top, bottom } = boxOf(stroke);
  return (
    stroke.length > 3 &&
    middle.bottom - middle.top < 0.3 * (middle.right - middle.left) &&
    bottom - top < 0.2 * EM
  );
}

/** Whether `stem` is upright for a good way on either side of one of its points, but for the slant of the letters. */
function isUprightAt(stem: Stroke, index: number, slant: number): boolean {
  const reach = Math.round(0.12 * EM);
  const { dx, dy } = chordOf(stem.slice(Math.max(0, index - reach), index + reach + 1));
  return Math.abs(dy) > reach * 0.7 && Math.abs(dx + slant * dy) < 0.45 * Math.abs(dy);
}

function isCrossbar(bar: Stroke, others: Stroke[], slant: number): boolean {
  if (bar.length > EM || bar[0].y > -0.12 * EM) return false;
  const stemAt = (point: LinePoint): Stroke | undefined =>
    others.find((other) => {
      const index = findContact(other, point);
      return index >= 0 && isUprightAt(other, index, slant);
    });
  const isFree = (point: LinePoint): boolean =>
    others.every((other) => findContact(other, point) < 0);
  const ends = [bar[0], lastOf(bar)];
  const [first, second] = ends.map(stemAt);
  // As in H and A. The bar of an e has the same stroke at both ends.
  if (first && second) return first !== second && Math.min(first.length, second.length) > 0.55 * EM;
  return ends.some(isFree) && bar.some((point, index) => index % 2 === 0 && stemAt(point));
}

function isHeadline(stroke: Stroke): boolean {
  const { top, bottom } = boxOf(stroke);
  return top > HEADLINE.highest && bottom < HEADLINE.lowest && bottom - top < 0.1 * EM;
}

/** The strokes that wait until the rest of their part is written: crossbars, and the line that letters hang from. */
export function findCrossbars(strokes: Stroke[], script: Script, slant: number): Stroke[] {
  const level = strokes.filter(isLevel);
  if (script === 'hanging') return level.filter(isHeadline);
  if (script !== 'alphabet') return [];
  return level.filter((bar) =>
    isCrossbar(
      bar,
      strokes.filter((other) => other !== bar),
      slant,
    ),
  );
}
