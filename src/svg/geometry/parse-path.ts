import { arcCurves } from './arc.js';
import { type Curve, pointOn } from './curve.js';
import type { Point } from './matrix.js';
import { NUMBER, rounded } from './units.js';

/** One unbroken run of the pen. If it is closed, its last curve is the line back to its start. */
export interface Subpath {
  curves: Curve[];
  closed: boolean;
}

export interface ParsedPath {
  /** As far as the data is right, which is what a browser draws. A move alone makes no subpath. */
  subpaths: Subpath[];
  /** Where the data stops being right, if it does. */
  errorAt?: number;
}

/** What each command takes: a coordinate on `x` or `y`, another `n`umber, or a `f`lag. */
const ARGUMENTS: Partial<Record<string, string>> = {
  m: 'xy',
  l: 'xy',
  h: 'x',
  v: 'y',
  c: 'xyxyxy',
  s: 'xyxy',
  q: 'xyxy',
  t: 'xy',
  a: 'nnnffxy',
  z: '',
};

const SPACE = 32;
const COMMA = 44;
const NEXT_NUMBER = /* @__PURE__ */ new RegExp(NUMBER.source, 'iy');

/** `vertices` gets the last curve of each command, which tells a vertex from a joint within an arc. */
export function parsePath(data: string, vertices?: Set<Curve>): ParsedPath {
  const subpaths: Subpath[] = [];
  let current: Subpath | undefined;
  let at = 0;
  let command = '';
  let x = 0;
  let y = 0;
  let startX = 0;
  let startY = 0;
  /** The last control point and the kind of its curve, which `S` and `T` mirror. */
  let control: [kind: 'c' | 'q', x: number, y: number] | undefined;

  /** Passes white space and commas. Returns whether there is more. */
  function skip(): boolean {
    // Reading past the end of a string would throw the compiled loop away.
    for (; at < data.length; at++) {
      const code = data.charCodeAt(at);
      if (code > SPACE && code !== COMMA) return true;
    }
    return false;
  }

  function read(kind: string): number {
    skip();
    if (kind === 'f') return data[at] === '0' || data[at] === '1' ? +data[at++] : NaN;
    NEXT_NUMBER.lastIndex = at;
    return NEXT_NUMBER.test(data) ? +data.slice(at, (at = NEXT_NUMBER.lastIndex)) : NaN;
  }

  function curvesOf(name: string, values: number[]): Curve[] {
    const kind = name === 's' || name === 'c' ? 'c' : 'q';
    const before = control?.[0] === kind ? control : undefined;
    control = undefined;
    if (name === 'a') return arcCurves(x, y, values);
    if (name === 's' || name === 't')
      values.unshift(2 * x - (before?.[1] ?? x), 2 * y - (before?.[2] ?? y));
    if (values.length > 2) control = [kind, values[values.length - 4], values[values.length - 3]];
    if (values.length === 2) return [[x, y, values[0], values[1]]];
    if (values.length === 6) return [[x, y].concat(values)];
    // A quadratic is the cubic whose handles go two thirds of the way to its one control point.
    const [controlX, controlY, endX, endY] = values;
    return [
      [
        x,
        y,
        (x + 2 * controlX) / 3,
        (y + 2 * controlY) / 3,
        (endX + 2 * controlX) / 3,
        (endY + 2 * controlY) / 3,
        endX,
        endY,
      ],
    ];
  }

  while (skip()) {
    const errorAt = at;
    // Without a letter, the last command repeats.
    const isFirst = !command;
    const hasLetter = data[at] > '9';
    if (hasLetter) command = data[at++];
    const name = command.toLowerCase();
    const kinds = ARGUMENTS[name];
    if (kinds === undefined || (isFirst && name !== 'm') || !(kinds || hasLetter))
      return { subpaths, errorAt };

    const values: number[] = [];
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index];
      const value = read(kind) + (name !== command ? 0 : kind === 'x' ? x : kind === 'y' ? y : 0);
      if (!Number.isFinite(Math.fround(value))) return { subpaths, errorAt };
      values.push(Math.fround(value) && value);
    }
    if (name === 'h') values.push(y);
    if (name === 'v') values.unshift(x);
    if (name === 'z') values.push(startX, startY);

    const curves = curvesOf(name, values);
    x = values[values.length - 2];
    y = values[values.length - 1];
    if (name === 'm' && hasLetter) {
      startX = x;
      startY = y;
      current = undefined;
    } else {
      if (!current || current.closed) subpaths.push((current = { curves: [], closed: false }));
      current.curves.push(...curves);
      vertices?.add(curves[curves.length - 1]);
      current.closed = name === 'z';
    }
  }
  return { subpaths };
}

/** Enough points along some subpaths to tell where they lie. */
export function pointsOn(subpaths: readonly Subpath[]): Point[] {
  return subpaths.flatMap(({ curves }) =>
    curves.flatMap((curve) => [0, 0.25, 0.5, 0.75, 1].map((t) => pointOn(curve, t))),
  );
}

/** Path data for one subpath, in absolute lines and cubics. */
export function subpathData({ curves, closed }: Subpath): string {
  const list = (values: Curve): string => values.map((value) => rounded(value)).join(' ');
  const commands = curves.map((curve) => (curve.length > 4 ? 'C' : 'L') + list(curve.slice(2)));
  if (closed) commands[commands.length - 1] = 'Z';
  return `M${list(curves[0].slice(0, 2))}${commands.join('')}`;
}
