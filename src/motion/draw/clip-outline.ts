import {
  boundsOf,
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  type Point,
  scaleOf,
  transformPoint,
  withTransform,
} from '../../svg/geometry/matrix.js';
import { parsePath, pointsOn, type Subpath } from '../../svg/geometry/parse-path.js';
import { shapeData, type Viewport } from '../../svg/geometry/shapes.js';
import type { Part, SvgDocument } from './svg-document.js';

/** A `<clipPath>`, with the matrix of the element that it clips. */
export type Clip = [clipPath: Part, matrix: Matrix];

/** How many points of an outline are tried. */
const SAMPLES = 16;
/** Points are drawn in by this share, so that an outline on the very edge of its clip counts as seen. */
const INSET = 0.002;
/** A clip with more points than this is taken to hide nothing, as trying it would take too long. */
const MAX_POINTS = 2000;

export function transformed({ curves, closed }: Subpath, matrix: Matrix): Subpath {
  return {
    closed,
    curves: curves.map((curve) =>
      curve.map((_, at) => {
        const point = transformPoint(matrix, { x: curve[at & ~1], y: curve[at | 1] });
        return at % 2 ? point.y : point.x;
      }),
    ),
  };
}

/** By the count of edges that a ray to the right crosses. */
function isWithin(polygon: Point[], { x, y }: Point): boolean {
  return polygon.reduce((isInside, from, index) => {
    const to = polygon.at(index - 1) as Point;
    const crosses =
      from.y > y !== to.y > y && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
    return isInside !== crosses;
  }, false);
}

/**
 * A filled shape is traced along its edge. Where a clip hides most of that, the edge that can be
 * seen is the clip's. Gives the lines to trace then, in the shape's units.
 */
export function clippedOutline(
  artwork: SvgDocument,
  own: Subpath[],
  matrix: Matrix,
  [clipPath, clipMatrix]: Clip,
  viewport: Viewport,
): Subpath[] | undefined {
  if (!scaleOf(matrix)) return undefined;
  const points = pointsOn(own);
  const { x, y, width, height } = boundsOf(points);
  const isRelative = clipPath.getAttribute('clipPathUnits') === 'objectBoundingBox';
  const space = withTransform(
    multiply(invert(matrix), clipMatrix),
    clipPath.getAttribute('transform'),
  );
  const units = multiply(space, isRelative ? [width, 0, 0, height, x, y] : IDENTITY);
  const edges: Subpath[] = [];
  let room = MAX_POINTS;
  for (const child of clipPath.children) {
    // Illustrator puts a `<use>` in each clip.
    const link = child.getAttribute('href') ?? child.getAttribute('xlink:href');
    const shown = (link && artwork.byId(link.slice(1))) || child;
    const data = shapeData(shown.localName, (name) => shown.getAttribute(name), viewport) ?? '';
    if ((room -= 1 + data.length / 4) < 0) return undefined;
    const outer = shown === child ? units : withTransform(units, child.getAttribute('transform'));
    const place = withTransform(outer, shown.getAttribute('transform'));
    edges.push(...parsePath(data).subpaths.map((edge) => transformed(edge, place)));
  }

  const polygons = edges.map((edge) => pointsOn([edge]));
  const samples = points.filter((_, index) => index % Math.ceil(points.length / SAMPLES) === 0);
  const seen = samples.filter((point) => {
    const inset = {
      x: point.x + (x + width / 2 - point.x) * INSET,
      y: point.y + (y + height / 2 - point.y) * INSET,
    };
    return polygons.some((polygon) => isWithin(polygon, inset));
  });
  if (!edges.length || seen.length >= samples.length / 2) return undefined;
  return seen.length ? [...edges, ...own] : edges;
}
