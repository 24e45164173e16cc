import { invalid, LimnerError, quote } from '../../core/errors.js';
import type { ElementNode } from '../element-tree.js';
import { type Curve, curveLength, extremes, pointAlong } from './curve.js';
import { type Bounds, boundsOf, type Point } from './matrix.js';
import { parsePath, type Subpath, subpathData } from './parse-path.js';
import { shapeData, type Viewport } from './shapes.js';
import { rounded } from './units.js';

const SCOPE = 'svg';

/** Engines differ in the last digits of a sine, and markup from a server must match its page's. */
function stable(value: number): number {
  return rounded(+value.toFixed(6), 10) || 0;
}

function parseStrictly(data: string): Subpath[] {
  if (typeof data !== 'string')
    throw invalid(SCOPE, 'path data', 'a string', data, 'INVALID_ARGUMENT');
  const { subpaths: parsed, errorAt } = parsePath(data);
  if (errorAt === undefined) return parsed;
  throw new LimnerError(
    SCOPE,
    'INVALID_ARGUMENT',
    `path data is wrong from character ${errorAt + 1}: ${quote(data.slice(errorAt, errorAt + 24))}`,
  );
}

function curvesIn(data: string): Curve[] {
  return parseStrictly(data).flatMap(({ curves }) => curves);
}

/**
 * The path data of a `path`, `rect`, `circle`, `ellipse`, `line`, `polyline` or `polygon`.
 * Percentages are shares of `viewport`, which by default is that of an `<svg>` with no size.
 */
export function shapeToPath(
  shape: ElementNode,
  viewport: Viewport = { width: 300, height: 150 },
): string {
  const data = shapeData(shape?.tag, (name) => shape.attrs[name]?.toString(), viewport);
  if (data === undefined)
    throw invalid(SCOPE, 'the shape', 'a path or a basic shape', shape?.tag, 'INVALID_ARGUMENT');
  return data;
}

/** The length of path data, in user units. Moves between subpaths do not count. */
export function pathLength(data: string): number {
  return stable(curvesIn(data).reduce((sum, curve) => sum + curveLength(curve), 0));
}

/** The point at a distance along path data, held within its ends. */
export function pointAtLength(data: string, length: number): Point {
  const curves = curvesIn(data);
  if (!curves.length)
    throw invalid(SCOPE, 'path data', 'more than a move', data, 'INVALID_ARGUMENT');
  if (typeof length !== 'number' || Number.isNaN(length))
    throw invalid(SCOPE, 'length', 'a number', length, 'INVALID_ARGUMENT');
  const { x, y } = pointAlong(curves, length);
  return { x: stable(x), y: stable(y) };
}

/** The tightest box round path data, without its stroke. */
export function pathBounds(data: string): Bounds {
  const { x, y, width, height } = boundsOf(curvesIn(data).flatMap(extremes));
  return { x: stable(x), y: stable(y), width: stable(width), height: stable(height) };
}

/** Each subpath as path data of its own, in absolute lines and cubics. */
export function subpaths(data: string): string[] {
  return parseStrictly(data).map(subpathData);
}
