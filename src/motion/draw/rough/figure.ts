import { clamp } from '../../../core/clamp.js';
import { curveLength, pointOn } from '../../../svg/geometry/curve.js';
import {
  type Bounds,
  boundsOf,
  IDENTITY,
  type Matrix,
  multiply,
  scaleOf,
  type Point,
  transformPoint,
} from '../../../svg/geometry/matrix.js';
import { parsePath, type Subpath } from '../../../svg/geometry/parse-path.js';
import { diagonalOf } from '../../../svg/geometry/shapes.js';
import { transformed } from '../clip-outline.js';
import { type FoundShapes, type Line, measured, type Shape } from '../find-shapes.js';
import type { SvgDocument } from '../svg-document.js';
import { type FillPaint, fillPaintOf } from './fill-paint.js';
import type { Region } from './hatch.js';

/**
 * A shape in sketch units. These are the same all over the picture, whatever transforms a shape has,
 * and one of them is about a pixel at the size at which such a picture is usually seen.
 */
export interface Figure {
  shape: Shape;
  /** Its place among the shapes of the file. */
  index: number;
  /** From the shape's own units to sketch units. */
  matrix: Matrix;
  lines: Line[];
  box: Bounds;
  /** Set if it is filled. */
  region: Region | undefined;
  fill: FillPaint;
}

export interface SketchSpace {
  /** Sketch units to one unit of the viewBox. */
  scale: number;
  /** The viewBox, in sketch units. */
  view: Bounds;
}

/** How many sketch units a picture measures: an icon few, and a picture of many parts more. */
const PICTURE_SIZE = { least: 150, most: 640, perRootOfParts: 46, perRootOfSegments: 19 };
/** A picture with text is usually seen at its own size, within these bounds. */
const DIAGRAM_SIZE = { least: 360, most: 1500 };
/** The length of the sides that stand in for a curve, and the most of them. */
const FLAT_SIDE = 3;
const MAX_SIDES = 24;
/** The room that a line needs to stray in. */
const MARGIN = 2;

export function isText({ part }: Shape): boolean {
  return part.localName === 'text' || part.localName === 'foreignObject';
}

/** It depends on the file alone, and not on the size at which that is shown, so a page and an export agree. */
export function sketchSpaceOf({ shapes, viewport }: FoundShapes): SketchSpace {
  const box =
    diagonalOf(viewport) > 0
      ? { x: 0, y: 0, ...viewport }
      : boundsOf(
          shapes.flatMap(({ lines, matrix }) =>
            lines.flatMap(polygonOf).map((point) => transformPoint(matrix, point)),
          ),
        );
  const parts = shapes.flatMap(({ lines }) => lines);
  const segments = parts.reduce((sum, { curves }) => sum + curves.length, 0);
  const { least, most, perRootOfParts, perRootOfSegments } = PICTURE_SIZE;
  const detail = Math.max(
    perRootOfParts * Math.sqrt(parts.length),
    perRootOfSegments * Math.sqrt(segments),
  );
  const size = shapes.some(isText)
    ? clamp(diagonalOf(box), DIAGRAM_SIZE.least, DIAGRAM_SIZE.most)
    : clamp(detail, least, most);
  const scale = size / (diagonalOf(box) || size);
  const { x, y, width, height } = box;
  return {
    scale,
    view: { x: x * scale, y: y * scale, width: width * scale, height: height * scale },
  };
}

function polygonOf({ curves }: Subpath): Point[] {
  const points = [pointOn(curves[0], 0)];
  for (const curve of curves) {
    const sides =
      curve.length > 4 ? clamp(Math.ceil(curveLength(curve) / FLAT_SIDE), 2, MAX_SIDES) : 1;
    for (let side = 1; side <= sides; side++) points.push(pointOn(curve, side / sides));
  }
  return points;
}

/** A fill closes each of its subpaths, so its outline must too. */
function closed({ curves, closed: isClosed }: Subpath): Subpath {
  const back = [...curves[curves.length - 1].slice(-2), ...curves[0].slice(0, 2)];
  return { curves: isClosed ? curves : [...curves, back], closed: true };
}

/** Draws a box in from the edges of the picture, where half of its line would be cut off. One that runs past them stays. */
function keepInView(box: Bounds, view: Bounds, margin: number): Matrix {
  const [[scaleX, x], [scaleY, y]] = (['x', 'y'] as const).map((axis) => {
    const side = axis === 'x' ? 'width' : 'height';
    const inset = (gap: number): number =>
      gap > -MARGIN / 2 ? clamp(margin - gap, 0, 2 * MARGIN) : 0;
    const before = inset(box[axis] - view[axis]);
    const after = inset(view[axis] + view[side] - box[axis] - box[side]);
    if (box[side] < 4 * (before + after)) return [1, before - after];
    const scale = 1 - ((before + after) / box[side] || 0);
    return [scale, before + box[axis] * (1 - scale)];
  });
  return [scaleX, 0, 0, scaleY, x, y];
}

export function figureOf(
  artwork: SvgDocument,
  shape: Shape,
  index: number,
  { scale, view }: SketchSpace,
): Figure {
  const matrix = multiply([scale, 0, 0, scale, 0, 0], shape.matrix);
  const edges = shape.isTracedAlongClip ? parsePath(shape.data).subpaths : shape.lines;
  const exact = edges.map((edge) => polygonOf(transformed(edge, matrix)));
  const box = boundsOf(exact.flat());
  const margin = MARGIN + (shape.isFixed ? 0 : (shape.strokeWidth * scaleOf(matrix)) / 2);
  const fit = shape.isTracedAlongClip ? IDENTITY : keepInView(box, view, margin);
  const lines = shape.lines.map((line) =>
    measured(transformed(shape.strokeWidth ? line : closed(line), multiply(fit, matrix))),
  );
  const polygons = exact.map((polygon) => polygon.map((point) => transformPoint(fit, point)));
  const isEvenOdd = shape.style('fill-rule') === 'evenodd';
  const region = shape.isFilled ? { polygons, isEvenOdd } : undefined;
  return { shape, index, matrix, lines, box, region, fill: fillPaintOf(artwork, shape.style) };
}
