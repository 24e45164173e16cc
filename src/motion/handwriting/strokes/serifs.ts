import type { Script } from '../script.js';
import { EM, findContact, lastOf, type Stroke } from './stroke.js';

/** How far a serif stands out of its stem. */
const LONGEST_SERIF = 0.15 * EM;
/** A line that stands out of another by less than this is only a bump on it. */
const LEAST_STUB = 0.045 * EM;

const widthOf = (stroke: Stroke): number =>
  stroke.map(({ radius }) => radius).sort((a, b) => a - b)[stroke.length >> 1];

/** Whether a short stroke lies across the very end of a longer one, or is a thin spike there. */
function isSerifOf(serif: Stroke, stem: Stroke): boolean {
  return [stem[0], lastOf(stem)].some((end) => {
    const contact = findContact(serif, end);
    if (contact < 0) return false;
    const reach = Math.max(contact, serif.length - contact);
    const isTwoSided = reach < 0.7 * serif.length;
    const isSlight = widthOf(serif) < widthOf(stem) || serif.length < LONGEST_SERIF;
    return reach < end.radius + LONGEST_SERIF && (isTwoSided || isSlight);
  });
}

function isChipOf(chip: Stroke, other: Stroke): boolean {
  return (
    chip.length < 0.6 * LONGEST_SERIF &&
    [chip[0], lastOf(chip)].some((end) => findContact(other, end) >= 0)
  );
}

function isBumpOn(bump: Stroke, other: Stroke): boolean {
  return bump.every(
    (point) => findContact(other, { ...point, radius: LEAST_STUB - point.radius }) >= 0,
  );
}

/** Leaves out serifs and bumps. They need no stroke of their own, as they fill in when the pen passes. */
export function dropSerifs(strokes: Stroke[], script: Script): Stroke[] {
  return strokes.filter(
    (stroke) =>
      stroke.length > 3 * LONGEST_SERIF ||
      !strokes.some(
        (other) =>
          other.length > stroke.length &&
          (isBumpOn(stroke, other) ||
            (script === 'alphabet' && (isSerifOf(stroke, other) || isChipOf(stroke, other)))),
      ),
  );
}
