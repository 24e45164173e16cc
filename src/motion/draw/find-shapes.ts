import { curveLength, pointOn } from '../../svg/geometry/curve.js';
import {
  type Bounds,
  fitMatrix,
  IDENTITY,
  type Matrix,
  multiply,
  type Point,
  withTransform,
} from '../../svg/geometry/matrix.js';
import { parsePath, type Subpath } from '../../svg/geometry/parse-path.js';
import { diagonalOf, shapeData, type Viewport } from '../../svg/geometry/shapes.js';
import { numbersIn, toPixels } from '../../svg/geometry/units.js';
import { copyInstances, isContainer } from './instances.js';
import type { Part, SvgDocument, Style } from './svg-document.js';

/** A subpath that the pen follows. */
export interface Line extends Subpath {
  length: number;
}

/** One element that paints something. */
export interface Shape {
  part: Part;
  style: Style;
  /** From its own units to those of the viewBox. */
  matrix: Matrix;
  /** Its path data, and the subpaths worth drawing. With none, as for text, it fades in. */
  data: string;
  lines: Line[];
  /** 0 if it has no stroke. */
  strokeWidth: number;
  /** The opacity of its stroke or, without one, of its fill. */
  lineOpacity: number;
  isFilled: boolean;
  hasMarkers: boolean;
}

export interface FoundShapes {
  shapes: Shape[];
  /** Elements with a filter, which can paint even when they are empty. */
  filtered: Part[];
  /** Each `<use>`, with the group that stands in for it. */
  instances: Map<Part, Part>;
  /** The viewBox, or the size if there is none. Either side may be `NaN`. */
  viewport: Viewport;
}

export const MARKERS = ['marker-start', 'marker-mid', 'marker-end'];

const FADED = /^(text|image|use|foreignObject)$/;
const NO_PAINT = /^(none|transparent|#(\w{3}0|\w{6}00)|\w+\((([^,]*,){3}|.*\/)\s*0?\.?0+%?\s*\))$/i;

/** An opacity, which in an export may still be a percentage. */
export function opacityOf(style: Style, property = 'opacity'): number {
  const value = toPixels(style(property), 1);
  return Number.isNaN(value) ? 1 : value;
}

/** Enough points along some lines to tell where they lie. */
export function pointsOn(lines: readonly Subpath[]): Point[] {
  return lines.flatMap(({ curves }) =>
    curves.flatMap((curve) => [0, 0.25, 0.5, 0.75, 1].map((t) => pointOn(curve, t))),
  );
}

/** 0 if there is no such paint. */
function paintOpacity(style: Style, paint: string, opacity: string): number {
  return NO_PAINT.test(style(paint)) ? 0 : Math.max(0, opacityOf(style, opacity));
}

/** Whether any point lies off the line through the others. A straight subpath has nothing to fill. */
function hasArea({ curves }: Subpath): boolean {
  const [startX, startY] = curves[0];
  let alongX = 0;
  let alongY = 0;
  for (const curve of curves) {
    for (let at = 2; at < curve.length; at += 2) {
      const x = curve[at] - startX;
      const y = curve[at + 1] - startY;
      if (Math.abs(x * alongY - y * alongX) > 1e-9 * Math.abs(x * alongX + y * alongY)) return true;
      if (x || y) [alongX, alongY] = [x, y];
    }
  }
  return false;
}

function viewBoxOf(svg: Part): Bounds | undefined {
  const [x, y, width, height] = numbersIn(svg.getAttribute('viewBox'));
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** The place of an `<svg>` within the viewport round it. */
function portOf(svg: Part, outer: Viewport): Bounds {
  const length = (name: string, whole: number, otherwise: string): number =>
    toPixels(svg.getAttribute(name) ?? otherwise, whole);
  return {
    x: length('x', outer.width, '0'),
    y: length('y', outer.height, '0'),
    width: length('width', outer.width, '100%'),
    height: length('height', outer.height, '100%'),
  };
}

function shapeOf(
  part: Part,
  style: Style,
  matrix: Matrix,
  viewport: Viewport,
  data: string | undefined,
): Shape | undefined {
  if (style('visibility') !== 'visible') return undefined;
  const shape: Shape = {
    part,
    style,
    matrix,
    data: data ?? '',
    lines: [],
    strokeWidth: 0,
    lineOpacity: 1,
    isFilled: false,
    hasMarkers: false,
  };
  if (data === undefined) return shape;

  const { subpaths } = parsePath(data);
  const fillOpacity = paintOpacity(style, 'fill', 'fill-opacity');
  const strokeOpacity = paintOpacity(style, 'stroke', 'stroke-opacity');
  const hasFill = fillOpacity > 0;
  const width = strokeOpacity ? toPixels(style('stroke-width'), diagonalOf(viewport)) : 0;
  shape.strokeWidth = width >= 0 ? width : 1;
  shape.lineOpacity = shape.strokeWidth ? strokeOpacity : fillOpacity;
  shape.isFilled = hasFill && subpaths.some(hasArea);
  shape.hasMarkers = style('marker') !== 'none';
  shape.lines = subpaths
    .filter((subpath) => shape.strokeWidth || (hasFill && hasArea(subpath)))
    .map(({ curves, closed }) => ({
      curves,
      closed,
      length: curves.reduce((sum, curve) => sum + curveLength(curve), 0),
    }));
  // A shape with paint but no outline here may get its geometry from CSS, and so must still be hidden.
  return shape.lines.length ||
    shape.hasMarkers ||
    (!subpaths.length && (hasFill || shape.strokeWidth))
    ? shape
    : undefined;
}

/** Finds what paints, in painting order. What is in `defs`, masks, clip paths and the like is left alone. */
export function findShapes(artwork: SvgDocument, skipped?: unknown): FoundShapes {
  const { root } = artwork;
  const instances = copyInstances(artwork);
  const standIns = new Set(instances.values());
  const shapes: Shape[] = [];
  const filtered: Part[] = [];

  function visit(parent: Part, outer: Matrix, viewport: Viewport): void {
    for (const part of parent.children) {
      const tag = part.localName;
      if (part === skipped || instances.has(part)) continue;
      if (standIns.has(part)) {
        visit(part, outer, viewport);
        continue;
      }
      const data = shapeData(tag, (name) => part.getAttribute(name), viewport);
      if (data === undefined && !isContainer(part) && !FADED.test(tag)) continue;
      const style = artwork.styleOf(part);
      if (style('display') === 'none' || opacityOf(style) <= 0) continue;
      if (style('filter') !== 'none') filtered.push(part);

      const matrix = withTransform(outer, part.getAttribute('transform'));
      if (tag === 'svg') {
        const port = portOf(part, viewport);
        const box = viewBoxOf(part) ?? { ...port, x: 0, y: 0 };
        const fit = fitMatrix(box, port, part.getAttribute('preserveAspectRatio'));
        visit(part, fit.every(Number.isFinite) ? multiply(matrix, fit) : matrix, box);
      } else if (isContainer(part)) visit(part, matrix, viewport);
      else {
        const shape = shapeOf(part, style, matrix, viewport, data);
        if (shape) shapes.push(shape);
      }
    }
  }

  const viewport = viewBoxOf(root) ?? portOf(root, { width: NaN, height: NaN });
  visit(root, IDENTITY, viewport);
  return { shapes, filtered, instances, viewport };
}
