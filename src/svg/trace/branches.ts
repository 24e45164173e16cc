import type { InkDepth } from './ink-depth.js';
import { readNeighbours, thinToOnePixel, type Skeleton } from './thin.js';

/** Stands for the junction of an end that has none. */
export const FREE = -1;

/** A run of a skeleton's pixels between junctions or free ends. It includes a pixel of each junction. */
export interface Branch {
  pixels: number[];
  /** The junction at its first pixel and at its last, or `FREE`. */
  junctions: [number, number];
  isClosed: boolean;
}

/** A spur that reaches no farther than this, in radii, is a corner of a blunt end whatever the caller asks. */
const CORNER_REACH = 0.7;
/** The reach, in pixels, that a rough edge alone can give to a spur. */
const ROUGHNESS = 1;
/** Taking spurs off can leave new ones, as at a forked serif. */
const PRUNING_ROUNDS = 2;

function findBranches(skeleton: Skeleton): Branch[] {
  const { isSet, pixels, steps } = skeleton;
  const neighboursOf = (at: number): number[] =>
    steps.map((step) => at + step).filter((to) => isSet[to]);
  const degrees = new Uint8Array(isSet.length);
  for (const at of pixels) {
    for (let pattern = readNeighbours(skeleton, at); pattern; pattern &= pattern - 1) degrees[at]++;
  }

  // Forks that touch are one junction, which is named by its first pixel.
  const junctionOf = new Map<number, number>();
  for (const first of pixels) {
    if (degrees[first] < 3) continue;
    for (const pending = [first]; pending.length > 0;) {
      const at = pending.pop()!;
      if (degrees[at] < 3 || junctionOf.has(at)) continue;
      junctionOf.set(at, first);
      pending.push(...neighboursOf(at));
    }
  }

  const branches: Branch[] = [];
  const isWalked = new Uint8Array(isSet.length);
  const walk = (first: number, second: number): void => {
    const run = [first];
    let at = second;
    isWalked[first] = 1;
    while (degrees[at] === 2 && at !== first) {
      const previous = run[run.length - 1];
      run.push(at);
      isWalked[at] = 1;
      let side = 0;
      while (!isSet[at + steps[side]] || at + steps[side] === previous) side++;
      at += steps[side];
    }
    isWalked[at] = 1;
    const isClosed = degrees[at] === 2;
    if (!isClosed) run.push(at);
    branches.push({
      pixels: run,
      junctions: [junctionOf.get(first) ?? FREE, junctionOf.get(at) ?? FREE],
      isClosed,
    });
  };
  const walkFrom = (at: number): void => {
    for (const to of neighboursOf(at)) if (degrees[to] < 3 && !isWalked[to]) walk(at, to);
  };
  for (const at of junctionOf.keys()) walkFrom(at);
  for (const at of pixels) {
    if (degrees[at] === 0)
      branches.push({ pixels: [at], junctions: [FREE, FREE], isClosed: false });
    else if (degrees[at] === 1 && !isWalked[at]) walkFrom(at);
  }
  for (const at of pixels) if (degrees[at] === 2 && !isWalked[at]) walkFrom(at);
  return branches;
}

/** Erases the spurs, and says whether there were any. A spur starts at its junction, as branches are walked from there. */
function eraseSpurs(
  skeleton: Skeleton,
  branches: Branch[],
  depth: InkDepth,
  spurReach: number,
): boolean {
  const { stride, squared } = depth;
  const isSpur = ({ pixels, junctions }: Branch, reach: number): boolean => {
    if (junctions[0] === FREE || junctions[1] !== FREE) return false;
    const root = pixels[0];
    const radius = Math.sqrt(squared[root]);
    const limit = radius * (1 + reach) + ROUGHNESS;
    return pixels.every((at) => {
      const distance = Math.hypot(
        (at % stride) - (root % stride),
        Math.floor(at / stride) - Math.floor(root / stride),
      );
      return distance + Math.sqrt(squared[at]) < limit;
    });
  };
  // Where every arm is short, as in a bold plus sign, the arms are the shape.
  const hasLongArm = new Set(
    branches.flatMap((branch) => (isSpur(branch, spurReach) ? [] : branch.junctions)),
  );
  const spurs = branches.filter((branch) =>
    isSpur(
      branch,
      hasLongArm.has(branch.junctions[0]) ? spurReach : Math.min(spurReach, CORNER_REACH),
    ),
  );
  for (const { pixels } of spurs) for (const at of pixels.slice(1)) skeleton.isSet[at] = 0;
  return spurs.length > 0;
}

/** The branches of a skeleton, without those that reach less than `spurReach` radii out of the line that they leave. */
export function findPrunedBranches(
  skeleton: Skeleton,
  depth: InkDepth,
  spurReach: number,
): Branch[] {
  let branches = findBranches(skeleton);
  for (
    let round = 0;
    round < PRUNING_ROUNDS && eraseSpurs(skeleton, branches, depth, spurReach);
    round++
  ) {
    thinToOnePixel(skeleton);
    branches = findBranches(skeleton);
  }
  return branches;
}
