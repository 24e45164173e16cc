import { type Curve, headOf, reversed } from '../../svg/geometry/curve.js';
import type { Directions } from './directions.js';
import type { Line } from './find-shapes.js';
import type { Span } from './schedule.js';

/** A line as the pen follows it, with its stretch of the shape's time. */
export type Piece = [line: Line, stretch: Span];

/** A line this much shorter than it is wide is a dot, which fades in. */
const DOT = 0.05;
/** The sine of the slightest turn that counts as a corner. */
const SLIGHT_TURN = 0.1;
/** How far past a closing corner the pen goes at the least, as a share of the line. */
const OVERRUN = 0.02;

const WHOLE: Span = [0, 1];

export function isDot({ length }: Line, width: number): boolean {
  return length < width * DOT;
}

/** The direction in which a run of curves sets out, as a vector of length 1, or of 0 if it stays put. */
export function headingOf(curves: readonly Curve[]): [x: number, y: number] {
  const [startX, startY] = curves[0];
  for (const curve of curves) {
    for (let at = 2; at < curve.length; at += 2) {
      const x = curve[at] - startX;
      const y = curve[at + 1] - startY;
      const distance = Math.hypot(x, y);
      if (distance > 1e-6) return [x / distance, y / distance];
    }
  }
  return [0, 0];
}

/** Whether a line closes on a corner, whose join a dash that ends there does not paint. */
export function closesOnCorner({ closed, curves }: Line): boolean {
  if (!closed) return false;
  const [outX, outY] = headingOf(curves);
  const [backX, backY] = headingOf(reversed(curves.slice(-2)));
  return Math.abs(outX * backY - outY * backX) > SLIGHT_TURN;
}

function backwards(line: Line): Line {
  return { ...line, curves: reversed(line.curves) };
}

/** The pen goes on round the closing corner, which then comes as the others do. */
function pastCorner({ curves, length }: Line, width: number): Line {
  const overrun = Math.min(Math.max(width, OVERRUN * length), length / 8);
  return {
    curves: [...curves, ...headOf(curves, overrun)],
    closed: false,
    length: length + overrun,
  };
}

/** The first half of a line. If it starts on a closing corner, a stub before that makes the join. */
function firstHalf(line: Line, hasCorner: boolean): Line {
  const curves = headOf(line.curves, line.length / 2);
  const stub = hasCorner ? line.length / 1e4 : 0;
  if (stub) {
    const [x, y] = curves[0];
    const [backX, backY] = headingOf(reversed(line.curves.slice(-2)));
    curves.unshift([x + backX * stub, y + backY * stub, x, y]);
  }
  return { curves, closed: false, length: line.length / 2 + stub };
}

/** The way of the pen over a shape's lines. `showsCorners` is false where round caps hide a missing join. */
export function routeOf(
  lines: Line[],
  width: number,
  manner: Directions['manner'],
  showsCorners: boolean,
): Piece[] {
  if (lines.length === 1 && !manner && !showsCorners) return [[lines[0], WHOLE]];
  const hasCorner = (line: Line): boolean => showsCorners && closesOnCorner(line);
  // A dot takes as long as a line of its own width.
  const sizeOf = (line: Line): number => (isDot(line, width) ? width : line.length);
  const total = lines.reduce((sum, line) => sum + sizeOf(line), 0);
  const pieces: Piece[] = [];
  let done = 0;
  for (const line of manner === 'reverse' ? lines.map(backwards).reverse() : lines) {
    const stretch: Span = [done / total, Math.min(1, (done += sizeOf(line)) / total)];
    if (manner === 'both' && !isDot(line, width))
      pieces.push(
        [firstHalf(backwards(line), false), stretch],
        [firstHalf(line, hasCorner(line)), stretch],
      );
    else pieces.push([hasCorner(line) ? pastCorner(line, width) : line, stretch]);
  }
  return pieces;
}
