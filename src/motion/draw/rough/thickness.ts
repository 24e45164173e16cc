import { boundsOf } from '../../../svg/geometry/matrix.js';
import type { Figure } from './figure.js';
import { hatchLines, lengthOf } from './hatch.js';

/** How much room a fill has. */
export interface Thickness {
  /** Its mean width, in sketch units. */
  mean: number;
  /** Whether it has no room for hatching. */
  isThin: boolean;
  /** Whether it is as thin and as small as letters are. */
  isLettering: boolean;
}

// Lengths are in sketch units.
const THIN = 3.6;
/** A small shape, such as a dot or the head of an arrow, must be thicker to be hatched. */
export const THIN_IF_SMALL = 6;
/** A shape is small if each of its subpaths is. */
const SMALL = 26;
/** An area is measured by this many lines across it, at a slope that few edges have. */
const SAMPLING = { lines: 24, degrees: 37 };

export function thicknessOf({ region, lines, box }: Figure): Thickness {
  if (!region) return { mean: 0, isThin: false, isLettering: false };
  const gap = Math.max(box.width, box.height) / SAMPLING.lines || 1;
  const samples = hatchLines(region, SAMPLING.degrees, gap, box);
  const area = samples.reduce((sum, line) => sum + gap * lengthOf(line), 0);
  // For a strip, twice the area over the perimeter is its width.
  const mean = (2 * area) / lines.reduce((sum, { length }) => sum + length, 0) || 0;
  const isSmall = region.polygons
    .map(boundsOf)
    .every(({ width, height }) => Math.max(width, height) < SMALL);
  return {
    mean,
    isThin: mean < (isSmall ? THIN_IF_SMALL : THIN),
    isLettering: isSmall && mean < THIN,
  };
}
