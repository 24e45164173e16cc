import { FREE } from './branches.js';
import { distanceBetween, measureLength, mixPoints, type LinePoint } from './polyline.js';

export interface Line {
  points: LinePoint[];
  isClosed: boolean;
}

export interface BranchLine extends Line {
  junctions: [number, number];
}

/** Where a branch comes to a junction. Thinning bends a line there, so the end is taken from just outside. */
interface End {
  branch: BranchLine;
  side: 0 | 1;
  /** The branch's own last point, in the junction. */
  root: LinePoint;
  /** How many points lie within the junction. */
  trimmed: number;
  point: LinePoint;
  /** The unit vector into the junction. */
  dx: number;
  dy: number;
  partner?: End;
}

/** The most that a line may turn, in radians, to go on through a junction. */
const WIDEST_TURN = 1.15;
/** The same for both lines of a shallow crossing, which thinning makes into two forks and a bridge. */
const WIDEST_CROSSING_TURN = 0.6;
/** The longest such bridge, in radii of its forks. */
const LONGEST_BRIDGE = 5;
/** What it costs, in radians, to go on in a line that is e times as wide. */
const WIDTH_COST = 0.5;
/** A line that narrows by this factor in two pixels is still leaving its junction, for at most this many of the junction's radii. */
const SWELLING = 1.12;
const LONGEST_SWELLING = 3.5;
/** A junction of more ends than this is a blot, and nothing goes on through it. */
const MOST_ENDS = 12;

function describeEnd(branch: BranchLine, side: 0 | 1): End {
  const { points } = branch;
  const at = (index: number): LinePoint => points[side ? points.length - 1 - index : index];
  const root = at(0);
  const most = Math.floor((points.length - 1) * (branch.junctions[1 - side] === FREE ? 0.6 : 0.4));
  let trimmed = 0;
  while (trimmed < most && distanceBetween(at(trimmed), root) < root.radius * 1.2 + 1) trimmed++;
  // Where lines meet at a sharp angle, their ink is one for longer, and thinning bends and swells them there.
  const isSwollen = (index: number): boolean =>
    index < root.radius * LONGEST_SWELLING &&
    at(index).radius > SWELLING * at(Math.min(points.length - 1, index + 2)).radius;
  while (trimmed < most && isSwollen(trimmed)) trimmed++;
  const point = at(trimmed);
  const behind = at(Math.min(points.length - 1, trimmed + Math.ceil(2 + root.radius)));
  const length = distanceBetween(point, behind) || 1;
  return {
    branch,
    side,
    root,
    trimmed,
    point,
    dx: (point.x - behind.x) / length,
    dy: (point.y - behind.y) / length,
  };
}

/** How far a pen turns that comes in by one end and leaves by the other. */
function measureTurn(from: End, to: End): number {
  const angle = (cosine: number): number => Math.acos(Math.max(-1, Math.min(1, cosine)));
  const gap = distanceBetween(from.point, to.point);
  const direct = angle(-from.dx * to.dx - from.dy * to.dy);
  if (gap < 2) return direct;
  const dx = (to.point.x - from.point.x) / gap;
  const dy = (to.point.y - from.point.y) / gap;
  return (direct + angle(from.dx * dx + from.dy * dy) + angle(-to.dx * dx - to.dy * dy)) / 2;
}

/** Whether the bridge between two forks is the stretch that two crossing lines share. */
function isCrossing(bridge: BranchLine, first: End[], second: End[]): boolean {
  if (first.length !== 3 || second.length !== 3) return false;
  const [a, b] = first.filter((end) => end.branch !== bridge);
  const [c, d] = second.filter((end) => end.branch !== bridge);
  const turn = Math.min(
    Math.max(measureTurn(a, c), measureTurn(b, d)),
    Math.max(measureTurn(a, d), measureTurn(b, c)),
  );
  return turn < WIDEST_CROSSING_TURN;
}

/** The ends that meet at each junction. Junctions that overlap, or that are the halves of a crossing, become one. */
function gatherEnds(branches: BranchLine[]): { meetings: Set<End[]>; bridges: Set<BranchLine> } {
  const endsAt = new Map<number, End[]>();
  for (const branch of branches) {
    for (const side of [0, 1] as const) {
      const junction = branch.junctions[side];
      if (junction === FREE) continue;
      if (!endsAt.has(junction)) endsAt.set(junction, []);
      endsAt.get(junction)!.push(describeEnd(branch, side));
    }
  }
  const meetings = new Set(endsAt.values());
  const bridges = new Set<BranchLine>();
  for (const branch of branches) {
    const [first, second] = branch.junctions.map((junction) => endsAt.get(junction));
    if (!first || !second || first === second || first.length + second.length > 8) continue;
    const { points } = branch;
    const radius = (points[0].radius + points[points.length - 1].radius) / 2;
    const length = measureLength(points);
    if (length > radius * LONGEST_BRIDGE + 2) continue;
    if (length > radius + 1 && !isCrossing(branch, first, second)) continue;
    const merged = [...first, ...second].filter((end) => end.branch !== branch);
    for (const end of merged) endsAt.set(end.branch.junctions[end.side], merged);
    meetings.delete(first);
    meetings.delete(second);
    meetings.add(merged);
    bridges.add(branch);
  }
  return { meetings, bridges };
}

function pairEnds(ends: End[]): void {
  if (ends.length > MOST_ENDS) return;
  const pairs = ends.flatMap((from, index) =>
    ends.slice(index + 1).map((to) => {
      const turn = measureTurn(from, to);
      return {
        from,
        to,
        turn,
        cost: turn + WIDTH_COST * Math.abs(Math.log(from.point.radius / to.point.radius)),
      };
    }),
  );
  for (const { from, to, turn } of pairs.sort((a, b) => a.cost - b.cost)) {
    if (from.partner || to.partner || (turn > WIDEST_TURN && ends.length > 2)) continue;
    from.partner = to;
    to.partner = from;
  }
}

/** The points between two paired ends, on a cubic curve that keeps the direction of each. */
function crossJunction(from: End, to: End): LinePoint[] {
  const gap = distanceBetween(from.point, to.point);
  const count = Math.ceil(gap);
  return Array.from({ length: Math.max(0, count - 1) }, (_, index) => {
    const share = (index + 1) / count;
    const point = mixPoints(from.point, to.point, share * share * (3 - 2 * share));
    const leaving = gap * share * (1 - share) ** 2;
    const arriving = gap * share * share * (1 - share);
    point.x += from.dx * leaving + to.dx * arriving;
    point.y += from.dy * leaving + to.dy * arriving;
    return point;
  });
}

/** Where a line stops that goes no farther: straight on, to the middle of its junction, or just into a wider line. */
function findStop({ point, root, dx, dy }: End): LinePoint {
  const ahead = (root.x - point.x) * dx + (root.y - point.y) * dy;
  const reach = Math.max(0, ahead - 0.7 * Math.max(0, root.radius - point.radius));
  return { x: point.x + dx * reach, y: point.y + dy * reach, radius: point.radius };
}

/** Joins branches into lines that go on through each junction as straight as they can. */
export function joinBranches(branches: BranchLine[]): Line[] {
  const { meetings, bridges } = gatherEnds(branches);
  const endsOf = new Map(branches.map((branch): [BranchLine, (End | undefined)[]] => [branch, []]));
  for (const ends of meetings) {
    pairEnds(ends);
    for (const end of ends) endsOf.get(end.branch)![end.side] = end;
  }

  const lines: Line[] = [];
  const done = new Set(bridges);
  const follow = (first: BranchLine, firstSide: number): void => {
    const start = endsOf.get(first)![firstSide];
    const pieces = [start && !start.partner ? [findStop(start)] : []];
    for (let branch = first, side = firstSide; !done.has(branch);) {
      done.add(branch);
      const ends = endsOf.get(branch)!;
      const kept = branch.points.slice(
        ends[0]?.trimmed,
        branch.points.length - (ends[1]?.trimmed ?? 0),
      );
      pieces.push(side ? kept.reverse() : kept);
      const exit = ends[1 - side];
      if (exit) pieces.push(exit.partner ? crossJunction(exit, exit.partner) : [findStop(exit)]);
      if (exit?.partner) ({ branch, side } = exit.partner);
    }
    lines.push({ points: pieces.flat(), isClosed: first.isClosed || start?.partner !== undefined });
  };
  for (const branch of branches) {
    for (const side of [0, 1])
      if (!done.has(branch) && !endsOf.get(branch)![side]?.partner) follow(branch, side);
  }
  // What is left has a partner at every end, and so runs in rings.
  for (const branch of branches) if (!done.has(branch)) follow(branch, 0);
  return lines;
}
