import { findPrunedBranches, FREE } from './branches.js';
import { centreLine, type Ink } from './centre-line.js';
import { measureDepth } from './ink-depth.js';
import { type BranchLine, joinBranches, type Line } from './join-branches.js';
import { distanceBetween, measureLength, smooth, spaceEvenly, type LinePoint } from './polyline.js';
import { thin } from './thin.js';

export interface MiddleLine {
  /** Triples of x, y and radius in pixels, about a pixel apart. The middle of the first pixel is at 0.5, 0.5. A dot has one. */
  points: Float32Array;
  /** A closed line does not repeat its first point. */
  isClosed: boolean;
}

export interface MiddleLineOptions {
  /** The least coverage that counts as ink, from 1 to 255. Default 128. */
  threshold?: number;
  /** A side branch is dropped if it stands out of its line by less than this many of the line's radii. Default 1.2. */
  spurReach?: number;
}

/** How fast the radius grows, in pixels a pixel, within the cap at a line's end. */
const CAP_SLOPE = 0.55;

/** How many points at the start of a line lie in its cap, where the ink narrows faster than a stroke tapers. */
function countCapPoints(points: LinePoint[]): number {
  let count = 0;
  for (let index = 1; index < points.length / 2 && index <= points[index].radius * 2 + 2; index++) {
    const growth = points[index].radius - points[count].radius;
    if (growth > CAP_SLOPE * distanceBetween(points[count], points[index])) count = index;
  }
  return count;
}

/** Takes a branch off the pixel grid. This comes before joining, as within a junction a line has no edges to go by. */
function refineBranch({ points, junctions, isClosed }: BranchLine, ink: Ink): BranchLine {
  const [head, tail] = [points, points.toReversed()].map((from, side) =>
    isClosed || junctions[side] !== FREE ? 0 : countCapPoints(from),
  );
  const body = points.slice(head, points.length - tail);
  return { points: centreLine(smooth(body, isClosed), ink), junctions, isClosed };
}

/** A line that is shorter than its own radius is a dot. */
function finishLine({ points, isClosed }: Line): Line {
  const middle = points[points.length >> 1];
  if (!isClosed && measureLength(points) <= middle.radius) return { points: [middle], isClosed };
  return {
    points: spaceEvenly(smooth(spaceEvenly(points, isClosed), isClosed), isClosed),
    isClosed,
  };
}

function pack({ points, isClosed }: Line): MiddleLine {
  const packed = new Float32Array(points.length * 3);
  points.forEach(({ x, y, radius }, index) => {
    packed[index * 3] = x;
    packed[index * 3 + 1] = y;
    packed[index * 3 + 2] = radius;
  });
  return { points: packed, isClosed };
}

/**
 * The lines that a pen would follow to lay down some ink, in no particular order or direction.
 * `coverage` has a value from 0 to 255 for each pixel. The time is linear in the pixels.
 */
export function findMiddleLines(
  coverage: Uint8Array,
  width: number,
  height: number,
  { threshold = 128, spurReach = 1.2 }: MiddleLineOptions = {},
): MiddleLine[] {
  const depth = measureDepth(coverage, width, height, threshold);
  const { stride, squared } = depth;
  // The grid has a margin of one pixel, and the ink's edge lies half a pixel short of the nearest blank one.
  const toPoint = (at: number): LinePoint => ({
    x: (at % stride) - 0.5,
    y: Math.floor(at / stride) - 0.5,
    radius: Math.sqrt(squared[at]) - 0.5,
  });
  const ink = { coverage, width, height, threshold };
  const branches = findPrunedBranches(thin(depth), depth, spurReach).map(({ pixels, ...branch }) =>
    refineBranch({ ...branch, points: pixels.map(toPoint) }, ink),
  );
  return joinBranches(branches).map((line) => pack(finishLine(line)));
}
