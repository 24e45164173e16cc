import type { InkDepth } from './ink-depth.js';

/** Ink that is thinned to lines one pixel wide, on the grid of its `InkDepth`. */
export interface Skeleton {
  isSet: Uint8Array;
  /** The places of the pixels that are set. */
  pixels: number[];
  /** The steps to the eight neighbours, clockwise from the east. Even ones share a side. */
  steps: number[];
}

/** A pixel is on a ridge if the depth rises no faster than this from it. Into a square corner it falls by 0.71. */
const RIDGE_SLOPE = 0.5;

/** For each pattern of neighbours, whether the pixel can go without cutting a line or opening a hole (Yokoi's number is 1). */
const IS_SIMPLE = Uint8Array.from({ length: 256 }, (_, pattern) => {
  const isBlank = (side: number): boolean => !(pattern & (1 << (side % 8)));
  const gaps = [0, 2, 4, 6].filter(
    (side) => isBlank(side) && !(isBlank(side + 1) && isBlank(side + 2)),
  );
  return gaps.length === 1 ? 1 : 0;
});

/** One bit for each neighbour that is set. */
export function readNeighbours({ isSet, steps }: Skeleton, at: number): number {
  let pattern = 0;
  for (let side = 0; side < 8; side++) pattern |= isSet[at + steps[side]] << side;
  return pattern;
}

/** The inked pixels from the shallowest to the deepest, by a counting sort. */
function sortByDepth({ squared }: InkDepth): Int32Array {
  let deepest = 0;
  for (let at = 0; at < squared.length; at++) if (squared[at] > deepest) deepest = squared[at];
  const places = new Int32Array(deepest + 2);
  for (let at = 0; at < squared.length; at++) if (squared[at] > 0) places[squared[at] + 1]++;
  for (let depth = 1; depth < places.length; depth++) places[depth] += places[depth - 1];
  const sorted = new Int32Array(places[deepest + 1]);
  for (let at = 0; at < squared.length; at++)
    if (squared[at] > 0) sorted[places[squared[at]]++] = at;
  return sorted;
}

function isOnRidge({ squared }: InkDepth, steps: number[], at: number): boolean {
  const depth = Math.sqrt(squared[at]);
  const straight = (depth + RIDGE_SLOPE) ** 2;
  const diagonal = (depth + RIDGE_SLOPE * Math.SQRT2) ** 2;
  for (let side = 0; side < 8; side++) {
    if (squared[at + steps[side]] >= (side & 1 ? diagonal : straight)) return false;
  }
  return true;
}

/** Takes pixels off one side at a time, so that a line two pixels wide gets thinner and not shorter. */
export function thinToOnePixel(skeleton: Skeleton): void {
  const { isSet, steps } = skeleton;
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const side of [6, 2, 0, 4]) {
      for (const at of skeleton.pixels.filter((at) => isSet[at] && !isSet[at + steps[side]])) {
        const pattern = readNeighbours(skeleton, at);
        const isEnd = (pattern & (pattern - 1)) === 0;
        if (isEnd || !IS_SIMPLE[pattern]) continue;
        isSet[at] = 0;
        hasChanged = true;
      }
    }
    skeleton.pixels = skeleton.pixels.filter((at) => isSet[at]);
  }
}

/** Wears the ink away from its edge inwards, and keeps its ridges and whatever joins them. */
export function thin(depth: InkDepth): Skeleton {
  const { stride, squared } = depth;
  const steps = [1, stride + 1, stride, stride - 1, -1, -stride - 1, -stride, -stride + 1];
  const isSet = new Uint8Array(squared.length);
  const skeleton: Skeleton = { isSet, pixels: [], steps };
  const sorted = sortByDepth(depth);
  for (let index = 0; index < sorted.length; index++) isSet[sorted[index]] = 1;

  // A pixel that had to stay when its turn came is tried again once a neighbour has gone.
  const isWaiting = new Uint8Array(squared.length);
  const pending: number[] = [];
  for (let index = 0; index < sorted.length; index++) {
    const next = sorted[index];
    if (!isOnRidge(depth, steps, next)) pending.push(next);
    while (pending.length > 0) {
      const at = pending.pop()!;
      if (!IS_SIMPLE[readNeighbours(skeleton, at)]) {
        isWaiting[at] = 1;
        continue;
      }
      isSet[at] = 0;
      for (let side = 0; side < 8; side++) {
        const neighbour = at + steps[side];
        if (!isWaiting[neighbour]) continue;
        isWaiting[neighbour] = 0;
        pending.push(neighbour);
      }
    }
    if (isSet[next]) skeleton.pixels.push(next);
  }
  thinToOnePixel(skeleton);
  return skeleton;
}
