import { type Curve, curveLength, reversed } from '../../svg/geometry/curve.js';
import { parsePath, subpathData } from '../../svg/geometry/parse-path.js';
import type { Shape } from './find-shapes.js';
import { headingOf } from './route.js';
import type { Span } from './schedule.js';

/** One marker, on a path of its own that paints nothing else. */
export interface Mark {
  data: string;
  /** The declaration that puts the marker on the path. */
  style: string;
  /** The stretch of the shape's progress in which it fades in. */
  stretch: Span;
}

/** The share of a line over which a marker fades in, as the pen comes up to it. */
const FADE = 0.08;

/** A path through one vertex, which arrives and leaves as the shape does there. */
function through(before: Curve | undefined, after: Curve | undefined): string {
  const leaving = after ?? reversed([before as Curve])[0];
  const [x, y] = leaving;
  const [backX, backY] = before
    ? headingOf(reversed([before]))
    : headingOf([leaving]).map((n) => -n);
  const [onX, onY] = after ? headingOf([after]) : [-backX, -backY];
  const curves = [
    [x + backX, y + backY, x, y],
    [x, y, x + onX, y + onY],
  ];
  return subpathData({ curves, closed: false });
}

/** A shape's markers, each timed to come as the pen passes it. */
export function marksOf({ style, data, directions: { manner } }: Shape): Mark[] {
  const marks: Mark[] = [];
  const vertices = new Set<Curve>();
  const { subpaths } = parsePath(data, vertices);
  const total = subpaths
    .flatMap(({ curves }) => curves)
    .reduce((sum, curve) => sum + curveLength(curve), 0);

  function mark(property: string, distance: number, path: () => string): void {
    const marker = style(property);
    if (marker === 'none') return;
    const along = distance / total || 0;
    let passed = manner === 'reverse' ? 1 - along : along;
    if (manner === 'both') passed = 2 * Math.min(along, 1 - along);
    const end = Math.max(FADE, passed);
    marks.push({ data: path(), style: `${property}:${marker}`, stretch: [end - FADE, end] });
  }

  mark('marker-start', 0, () => data);
  let done = 0;
  subpaths.forEach(({ curves }, line) => {
    if (line) mark('marker-mid', done, () => through(undefined, curves[0]));
    curves.forEach((curve, index) => {
      done += curveLength(curve);
      const isLast = line === subpaths.length - 1 && index === curves.length - 1;
      if (vertices.has(curve) && !isLast)
        mark('marker-mid', done, () => through(curve, curves[index + 1]));
    });
  });
  mark('marker-end', total, () => data);
  return marks;
}
