import { LimnerError } from '../../../core/errors.js';
import { scaleOf } from '../../../svg/geometry/matrix.js';
import { diagonalOf } from '../../../svg/geometry/shapes.js';
import type { Shape } from '../find-shapes.js';
import { SCOPE } from '../options.js';
import type { SketchSpace } from './figure.js';

const MAX_SUBPATHS = 3000;
const MAX_SEGMENTS = 40_000;
/** The length of all outlines together, in multiples of the picture's size. It bounds the hatching too. */
const MAX_LENGTH = 400;
/** A segment that runs far out of the picture counts as this many times the picture's size. */
const LONGEST_SEGMENT = 4;

/** The error for a picture that would take too long to redraw, and be too slow to play. */
export function excessOf(shapes: Shape[], { scale, view }: SketchSpace): LimnerError | undefined {
  let [subpaths, segments, length] = [0, 0, 0];
  for (const { lines, matrix } of shapes) {
    subpaths += lines.length || 1;
    for (const { curves, length: own } of lines) {
      segments += curves.length;
      const sizes = (own * scaleOf(matrix) * scale) / diagonalOf(view) || 0;
      length += Math.min(sizes, LONGEST_SEGMENT * curves.length);
    }
  }
  const counts: [count: number, most: number, what: string][] = [
    [subpaths, MAX_SUBPATHS, 'subpaths and texts'],
    [segments, MAX_SEGMENTS, 'segments'],
    [Math.round(length), MAX_LENGTH, 'times its own size in outlines'],
  ];
  const [count, most, what] = counts.find(([count, most]) => count > most) ?? [];
  if (!what) return undefined;
  return new LimnerError(
    SCOPE,
    'TOO_LARGE',
    `the SVG has ${count} ${what}; the limit for rough is ${most}`,
  );
}
