import { invalid } from '../../core/errors.js';
import { createRandom } from '../../core/random.js';
import { boundsOf, type Point } from '../../svg/geometry/matrix.js';
import { rounded } from '../../svg/geometry/units.js';
import { type Look, SCOPE, type Settings } from './options.js';

/** When something happens, as shares of the whole. */
export type Span = readonly [start: number, end: number];

/** What the order of shapes depends on, in the units of the viewBox. */
export interface Subject {
  length: number;
  /** Points along its outline. Only the types that go by place ask. */
  points(): Point[];
}

/** However many shapes there are, the last one starts by this time. */
const MAX_SPREAD = 0.75;
/** Vivus's `delayed`: the starts take the first third. */
const DELAYED_SPREAD = 1 / 3;

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** A number for each shape: the lowest starts first, the highest last, and equals together. */
function ranksOf(subjects: readonly Subject[], { type, seed }: Look): number[] {
  const ranks = subjects.map((_, index) => index);
  if (type === 'randomOrder') {
    const random = createRandom(seed, 'order');
    for (let last = ranks.length - 1; last > 0; last--) {
      const other = Math.floor(random() * (last + 1));
      [ranks[last], ranks[other]] = [ranks[other], ranks[last]];
    }
  }
  if (type !== 'wave' && type !== 'fromCenter' && type !== 'converge') return ranks;

  const outlines = subjects.map((subject) => subject.points());
  const { x, y, width, height } = boundsOf(outlines.flat());
  // The distance of the outline, not of its middle, so that rings round one centre have an order.
  const rankOf = (point: Point): number =>
    type === 'wave'
      ? point.x
      : Math.hypot(point.x - x - width / 2, point.y - y - height / 2) *
        (type === 'converge' ? -1 : 1);
  // Shapes that differ only in their last digits are equals.
  return outlines.map((points) => rounded(mean(points.map(rankOf))));
}

function checkedSpans(spans: readonly Span[], count: number): Span[] {
  const isSpan = (span: Span): boolean => span?.[0] >= 0 && span[0] <= span[1] && span[1] <= 1;
  if (spans?.length === count && spans.every(isSpan)) return [...spans];
  throw invalid(SCOPE, 'the result of schedule', `${count} pairs that rise within 0 to 1`, spans);
}

/** When each shape's line is drawn, within the `time` ms that all of them have. */
export function schedule(
  subjects: readonly Subject[],
  look: Look & Pick<Settings, 'schedule'>,
  time: number,
): Span[] {
  if (look.schedule) return checkedSpans(look.schedule(subjects.length), subjects.length);
  if (look.type === 'oneByOne') {
    // What has no length, such as text, takes as long as an average line.
    const usual = mean(subjects.map(({ length }) => length).filter(Boolean)) || 1;
    const total = subjects.reduce((sum, { length }) => sum + (length || usual), 0);
    let done = 0;
    return subjects.map(({ length }) => {
      const start = done / total;
      done += length || usual;
      return [start, Math.min(1, done / total)];
    });
  }

  const ranks = ranksOf(subjects, look);
  const first = ranks.reduce((least, rank) => Math.min(least, rank), Infinity);
  const range = ranks.reduce((most, rank) => Math.max(most, rank - first), 0);
  const staggered = Math.min(MAX_SPREAD, ((subjects.length - 1) * look.staggerDelay) / time || 0);
  const isTogether = look.type === 'sync' || range === 0;
  const apart = look.type === 'delayed' ? DELAYED_SPREAD : staggered;
  const spread = isTogether ? 0 : apart;
  return ranks.map((rank) => {
    const start = spread && (spread * (rank - first)) / range;
    return [start, Math.min(1, start + 1 - spread)];
  });
}
