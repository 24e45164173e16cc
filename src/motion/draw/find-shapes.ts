import { curveLength } from '../../svg/geometry/curve.js';
import {
  type Bounds,
  fitMatrix,
  IDENTITY,
  type Matrix,
  multiply,
  withTransform,
} from '../../svg/geometry/matrix.js';
import { parsePath, type Subpath } from '../../svg/geometry/parse-path.js';
import { diagonalOf, shapeData, type Viewport } from '../../svg/geometry/shapes.js';
import { numbersIn, toPixels } from '../../svg/geometry/units.js';
import { type Clip, clippedOutline } from './clip-outline.js';
import { type Directions, directionsOf } from './directions.js';
import { copyInstances, isContainer, shownChildren } from './instances.js';
import { type Paint, paintOf } from './paint.js';
import type { Part, SvgDocument, Style } from './svg-document.js';

/** A subpath that the pen follows. */
export interface Line extends Subpath {
  length: number;
}

/** One element that paints something. */
export interface Shape extends Pick<Paint, 'isDashed' | 'isFixed' | 'showsCorners'> {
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
  /** Whether its lines are those of a clip that hides its own edge. */
  isTracedAlongClip: boolean;
  directions: Directions;
  /** Set for one plain line that has not been measured yet. It fills in `lines`. */
  measure: (() => void) | undefined;
}

export interface FoundShapes {
  shapes: Shape[];
  /** Elements with a filter, which can paint even when they are empty. */
  filtered: Part[];
  /** Each `<use>` or `<switch>`, with the group that stands in for it. */
  instances: Map<Part, Part>;
  /** The viewBox, or the size if there is none. Either side may be `NaN`. */
  viewport: Viewport;
}

export const MARKERS = ['marker-start', 'marker-mid', 'marker-end'];

const FADED = /^(text|image|use|foreignObject)$/;
const ONE_SUBPATH = /^m[^mz]+z?$/i;
const OPEN_SUBPATH = /^m[^mz]+$/i;
const DRAWING_COMMAND = /[lhvcsqta]/i;
const MARKABLE = /^(path|line|polyline|polygon)$/;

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

/** What an element takes over from those round it. */
interface Context {
  matrix: Matrix;
  viewport: Viewport;
  directions: Directions;
  /** The innermost clip. */
  clip?: Clip;
}

export function measured({ curves, closed }: Subpath): Line {
  let length = 0;
  for (const curve of curves) length += curveLength(curve);
  return { curves, closed, length };
}

/** The lines of path data. Icons and glyphs repeat, so each is measured once. */
function linesOf(data: string, known: Map<string, Line[]>): Line[] {
  let lines = known.get(data);
  if (!lines) known.set(data, (lines = parsePath(data).subpaths.map(measured)));
  return lines;
}

/** Whether a shape is one line that one dash can draw in place. This is told without measuring it. */
function isPlainLine(part: Part, paint: Paint, data: string): boolean {
  return (
    paint.strokeWidth > 0 &&
    !(paint.fillOpacity || paint.isDashed || paint.isFixed || paint.hasMarkers) &&
    (paint.showsCorners ? OPEN_SUBPATH : ONE_SUBPATH).test(data) &&
    DRAWING_COMMAND.test(data) &&
    !part.getAttribute('pathLength')
  );
}

function shapeOf(
  artwork: SvgDocument,
  part: Part,
  paint: Paint,
  { matrix, viewport, directions, clip }: Context,
  data: string | undefined,
  subpaths: Line[],
): Shape | undefined {
  const { style, fillOpacity, strokeOpacity, isDashed, isFixed, showsCorners } = paint;
  let { strokeWidth } = paint;
  if (Number.isNaN(strokeWidth))
    strokeWidth = toPixels(style('stroke-width'), diagonalOf(viewport));
  if (!(strokeWidth >= 0)) strokeWidth = 1;
  const hasStroke = strokeWidth > 0;
  const areas = fillOpacity ? subpaths.filter(hasArea) : [];
  const alongClip =
    clip && !hasStroke && areas.length
      ? clippedOutline(artwork, areas, matrix, clip, viewport)?.map(measured)
      : undefined;
  const lines = hasStroke ? subpaths : (alongClip ?? areas);
  const hasMarkers = paint.hasMarkers && MARKABLE.test(part.localName);
  // A shape with paint but no outline here may get its geometry from CSS, and so must still be hidden.
  const mayPaint = data === undefined || (!subpaths.length && (fillOpacity > 0 || hasStroke));
  if (!lines.length && !hasMarkers && !mayPaint) return undefined;
  return {
    part,
    style,
    matrix,
    directions,
    data: data ?? '',
    lines,
    strokeWidth,
    lineOpacity: hasStroke ? strokeOpacity : fillOpacity,
    isFilled: areas.length > 0,
    isDashed: hasStroke && isDashed,
    isFixed: hasStroke && isFixed,
    showsCorners: hasStroke && showsCorners,
    isTracedAlongClip: !!alongClip,
    hasMarkers,
    measure: undefined,
  };
}

/**
 * Finds what paints, in painting order. What is in `defs`, masks, clip paths and the like is left alone.
 * With `mayDefer`, plain lines are not measured yet. With `keepsSkipped`, those that take no time are found too.
 */
export function findShapes(
  artwork: SvgDocument,
  duration: number,
  mayDefer: boolean,
  pen?: unknown,
  keepsSkipped = false,
): FoundShapes {
  const { root } = artwork;
  const instances = copyInstances(artwork);
  const standIns = new Set(instances.values());
  const shapes: Shape[] = [];
  const filtered: Part[] = artwork.styleOf(root)('filter') === 'none' ? [] : [root];

  const knownLines = new Map<string, Line[]>();

  function contextOf(part: Part, { clipId }: Paint, outer: Context): Context {
    const transform = part.getAttribute('transform');
    const isDirected = artwork.isDirected(part);
    if (!transform && !clipId && !isDirected) return outer;
    const matrix = withTransform(outer.matrix, transform);
    const clipPath = clipId && artwork.byId(clipId);
    return {
      matrix,
      viewport: outer.viewport,
      directions: isDirected ? directionsOf(part, outer.directions, duration) : outer.directions,
      clip: clipPath ? [clipPath, matrix] : outer.clip,
    };
  }

  function visit(part: Part, outer: Context): void {
    const tag = part.localName;
    const isGroup = isContainer(part);
    const data = isGroup
      ? undefined
      : shapeData(tag, (name) => part.getAttribute(name), outer.viewport);
    if (!isGroup && data === undefined && !FADED.test(tag)) return;
    const paint = paintOf(artwork.styleOf(part));
    if (paint.isGone) return;
    const context = contextOf(part, paint, outer);
    const isSkipped = context.directions.manner === 'skip';
    if (paint.isFiltered && !isSkipped) filtered.push(part);

    if (!isGroup) {
      if ((isSkipped && !keepsSkipped) || !paint.isVisible) return;
      const isDeferred =
        mayDefer && !!data && !context.directions.manner && isPlainLine(part, paint, data);
      const lines = isDeferred ? [] : linesOf(data ?? '', knownLines);
      const shape = shapeOf(artwork, part, paint, context, data, lines);
      if (!shape) return;
      if (isDeferred) shape.measure = () => (shape.lines = linesOf(data, knownLines));
      shapes.push(shape);
    } else if (tag === 'svg') {
      const port = portOf(part, outer.viewport);
      const box = viewBoxOf(part) ?? { ...port, x: 0, y: 0 };
      const fit = fitMatrix(box, port, part.getAttribute('preserveAspectRatio'));
      const matrix = fit.every(Number.isFinite) ? multiply(context.matrix, fit) : context.matrix;
      visitChildren(part, { ...context, matrix, viewport: box });
    } else visitChildren(part, context);
  }

  function visitChildren(parent: Part, context: Context): void {
    // An iterator over the DOM's list is several times as slow.
    const children = shownChildren(artwork, parent);
    for (let index = 0, part; (part = children[index]); index++) {
      if (standIns.has(part)) visitChildren(part, context);
      else if (part !== pen && !instances.has(part)) visit(part, context);
    }
  }

  const viewport = viewBoxOf(root) ?? portOf(root, { width: NaN, height: NaN });
  visitChildren(root, { matrix: IDENTITY, viewport, directions: directionsOf(root, {}, duration) });
  return { shapes, filtered, instances, viewport };
}
