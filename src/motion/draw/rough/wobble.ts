import { type Curve, curveLength, headOf, split } from '../../../svg/geometry/curve.js';
import type { Point } from '../../../svg/geometry/matrix.js';
import type { Line } from '../find-shapes.js';
import { headingOf } from '../route.js';
import type { Hand } from './hand.js';

export interface Wobble {
  /** About how far the line strays, in sketch units. */
  amount: number;
  /** How far the hand goes before it changes course. */
  step: number;
  /** Whether the ends stay where they are, as they must for markers, and for dashes that go round. */
  keepsEnds: boolean;
  /** How far the pen may run on past a corner. */
  overshoot: number;
}

/** A line shorter than this many steps strays less, so that a small shape stays what it is. */
const FULL_STRAY_STEPS = 3;
/** However long a line is, it changes course no more often than this. */
const MAX_STEPS = 400;
/** A straight side of up to this many steps is one bowed stroke. */
const BOWED_STEPS = 3.5;
/** The shortest side that is bowed, or that runs past its corner. */
const SHORT_SIDE = 12;
/** The cosine of the slightest turn that the pen runs past. */
const CORNER = 0.6;
/** How far a closed line runs on over its own start, in steps, and at most as a share of itself. */
const OVERLAP = { steps: 0.3, share: 0.05 };

function asCubic(curve: Curve): Curve {
  if (curve.length > 4) return curve;
  const [x, y, endX, endY] = curve;
  const [thirdX, thirdY] = [(endX - x) / 3, (endY - y) / 3];
  return [x, y, x + thirdX, y + thirdY, endX - thirdX, endY - thirdY, endX, endY];
}

function inParts(curve: Curve, count: number): Curve[] {
  const parts: Curve[] = [];
  let rest = curve;
  for (let left = count; left > 1; left--) {
    const [head, tail] = split(rest, 1 / left);
    parts.push(head);
    rest = tail;
  }
  return [...parts, rest];
}

/**
 * Redraws a line by hand. roughjs shakes each segment of a path on its own, which shreds an outline
 * of many short ones. So one smooth drift runs along the whole line, and carries its points with it.
 */
export function wobble(line: Line, hand: Hand, manner: Wobble): Curve[] {
  const { keepsEnds, overshoot } = manner;
  if (!(line.length > 0)) return line.curves;
  const overlap = Math.min(OVERLAP.steps * manner.step, OVERLAP.share * line.length);
  const runsOn = line.closed && !keepsEnds;
  const curves = (runsOn ? [...line.curves, ...headOf(line.curves, overlap)] : line.curves).filter(
    (curve) => curveLength(curve) > 0,
  );
  const length = line.length + (runsOn ? overlap : 0);
  const step = Math.max(Math.min(manner.step, length / FULL_STRAY_STEPS), length / MAX_STEPS);
  const amount = manner.amount * Math.min(1, step / manner.step) ** 0.75;
  const drift = hand.drift(length, step);

  function moved(x: number, y: number, distance: number): Point {
    const fromEnd = Math.max(0, Math.min(distance, length - distance));
    const scale = keepsEnds ? amount * Math.min(1, fromEnd / step) : amount;
    const shift = drift(distance);
    return { x: x + shift.x * scale, y: y + shift.y * scale };
  }

  /** Each handle moves as the line does at the handle's own distance, which keeps joins smooth. */
  function movedCubic(cubic: Curve, start: number, end: number): Curve {
    const reach = (at: number): number =>
      Math.hypot(cubic[at + 2] - cubic[at], cubic[at + 3] - cubic[at + 1]);
    return [start, start + reach(0), end - reach(4), end].flatMap((distance, at) => {
      const { x, y } = moved(cubic[2 * at], cubic[2 * at + 1], distance);
      return [x, y];
    });
  }

  const drawn: Curve[] = [];
  let done = 0;
  curves.forEach((curve, index) => {
    const size = curveLength(curve);
    const isStraight = curve.length === 4;
    if (isStraight && size < BOWED_STEPS * step) {
      const from = moved(curve[0], curve[1], done);
      const to = moved(curve[2], curve[3], done + size);
      const bow = Math.min(amount, size / SHORT_SIDE / 2);
      drawn.push(size < SHORT_SIDE ? [from.x, from.y, to.x, to.y] : hand.line(from, to, bow));
    } else {
      const parts = inParts(asCubic(curve), Math.ceil(size / step));
      const sizes = parts.map((part) => curveLength(part));
      const scale = size / sizes.reduce((sum, part) => sum + part);
      let start = done;
      parts.forEach((part, at) =>
        drawn.push(movedCubic(part, start, (start += sizes[at] * scale))),
      );
    }
    done += size;

    const next = curves[index + 1];
    if (!overshoot || !next || !isStraight || size < SHORT_SIDE) return;
    const [alongX, alongY] = headingOf([curve]);
    const [onX, onY] = headingOf([next]);
    const past = Math.min(overshoot, size / 8) * (0.4 + 0.6 * hand.vary());
    if (alongX * onX + alongY * onY > CORNER || past <= 0) return;
    // The pen comes back the same way, so the line stays in one piece.
    const [x, y] = drawn[drawn.length - 1].slice(-2);
    const [tipX, tipY] = [x + alongX * past, y + alongY * past];
    drawn.push([x, y, tipX, tipY], [tipX, tipY, x, y]);
  });
  return drawn.length ? drawn : line.curves;
}
