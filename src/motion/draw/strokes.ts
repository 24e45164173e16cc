import { scaleOf } from '../../svg/geometry/matrix.js';
import { rounded } from '../../svg/geometry/units.js';
import type { Shape } from './find-shapes.js';
import { type Mark, marksOf } from './markers.js';
import type { Look } from './options.js';
import type { Range } from './range.js';
import { type Piece, routeOf } from './route.js';
import { declarations, type Part, type SvgDocument, valuesOf } from './svg-document.js';

/** How one shape's line is drawn. Working it out reads the page; carrying it out changes it. */
export interface Stroke {
  shape: Shape;
  /** In the shape's own units, or in screen px if `isFixed`, as with `non-scaling-stroke`. */
  width: number;
  isFixed: boolean;
  pieces: Piece[];
  range: Range | undefined;
  /** What stands in for the line. Without it, the line is drawn in place. */
  copy?: Copy;
}

export interface Copy {
  lineStyle: string;
  paintStyle: string;
  /** The styles of the group round the copies of the lines. */
  effects: string;
  /** Set if the line is shown through a mask, whose own line is this wide. */
  maskWidth?: number;
  marks: Mark[];
}

/** What belongs to an element itself, and so goes on the group that holds the copies of its lines. */
const EFFECTS = ['clip-path', 'mask-image', 'filter'];
const TRANSFORM = ['transform', 'transform-origin', 'transform-box'];
const LINE_STYLE = ['stroke-linecap', 'stroke-linejoin', 'stroke-miterlimit'];
const ROUND = { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };

/** How many times as wide a mask's line is as the one that it shows. A fixed line gets more room, as the zoom may yet change. */
const MASK_WIDTH = { scaling: 1.5, fixed: 3 };
/** The widest that a trace may be, as a share of its shape's longer side. A letter stays open at this. */
const TRACE_OF_SIZE = 1 / 20;

/** The longer side of the box round a shape's control points. */
function sizeOf({ lines }: Shape): number {
  const least = [Infinity, Infinity];
  const most = [-Infinity, -Infinity];
  for (const curve of lines.flatMap(({ curves }) => curves)) {
    curve.forEach((value, at) => {
      least[at % 2] = Math.min(least[at % 2], value);
      most[at % 2] = Math.max(most[at % 2], value);
    });
  }
  return Math.max(most[0] - least[0], most[1] - least[1]);
}

/** A paint as it was written if that was `currentColor`, so that a copy follows a change of theme. */
export function writtenPaint({ part, style }: Shape, paint: string): string {
  if (style(paint) !== style('color')) return style(paint);
  let owner: Part | null = part;
  while (owner && owner.getAttribute(paint) === null) owner = owner.parentElement;
  return owner?.getAttribute(paint) === 'currentColor' ? 'currentColor' : style(paint);
}

/** A shape's `color`, unless a copy beside it inherits the same. */
export function ownColor(artwork: SvgDocument, { part, style }: Shape): string | undefined {
  const inherited = artwork.styleOf(part.parentElement as Part)('color');
  return style('color') === inherited ? undefined : style('color');
}

export function effectsOf(artwork: SvgDocument, { part, style, strokeWidth }: Shape): string {
  const isMoved = part.getAttribute('transform') !== null || style('transform') !== 'none';
  const own = isMoved ? artwork.ownStyleOf(part) : style;
  // A trace is ours, and a filter that floods would paint with it from the start.
  const effects = EFFECTS.filter(
    (property) => style(property) !== 'none' && (strokeWidth || property !== 'filter'),
  );
  return declarations(
    valuesOf(own, own('transform') === 'none' ? effects : [...effects, ...TRANSFORM]),
  );
}

function copyOf(artwork: SvgDocument, stroke: Stroke, color: string | undefined): Copy {
  const { shape, width, isFixed } = stroke;
  const { style, strokeWidth, lines } = shape;
  // A closed line has no caps, and a square one would stick out of its corner until the end.
  const isCapless =
    style('stroke-linecap') === 'square' && lines.every(({ closed, length }) => closed && length);
  return {
    lineStyle: declarations({
      ...(strokeWidth ? valuesOf(style, LINE_STYLE) : ROUND),
      ...(strokeWidth && isCapless && !shape.isDashed && { 'stroke-linecap': 'butt' }),
      fill: 'none',
      marker: 'none',
      'stroke-dasharray': 'none',
    }),
    paintStyle: declarations({
      color: ownColor(artwork, shape),
      stroke: color ?? writtenPaint(shape, strokeWidth ? 'stroke' : 'fill'),
      'stroke-opacity': shape.lineOpacity,
      'stroke-width': `${rounded(width)}px`,
      'vector-effect': isFixed ? 'non-scaling-stroke' : 'none',
      ...(shape.isDashed && valuesOf(style, ['stroke-dasharray', 'stroke-dashoffset'])),
    }),
    effects: effectsOf(artwork, shape),
    marks: shape.hasMarkers
      ? marksOf(shape).map((mark) => ({
          ...mark,
          // A marker may take the size and the paints of its shape.
          style: `${declarations(valuesOf(style, strokeWidth ? ['fill'] : ['fill', 'stroke-width']))};${mark.style}`,
        }))
      : [],
  };
}

/**
 * A line is drawn by sliding one long dash along it. That works on the element itself only if it
 * has one plain line, since dashes start again on each subpath. Otherwise a copy of each subpath
 * stands in. Dashes of its own, a stroke that does not scale and a gradient over several subpaths
 * need the shape whole, so one copy shows through a mask in which the subpaths are drawn.
 */
export function planStroke(
  artwork: SvgDocument,
  shape: Shape,
  { strokeColor, strokeWidth: givenWidth }: Look,
  traceWidth: number,
  range: Range | undefined,
  needsCopy = false,
): Stroke {
  const { part, style, lines, strokeWidth, matrix, isFixed } = shape;
  const scale = isFixed ? 1 : scaleOf(matrix) || 1;
  const ownWidth = strokeWidth || Math.min(traceWidth / scale, TRACE_OF_SIZE * sizeOf(shape));
  const width = givenWidth === undefined ? ownWidth : givenWidth / scale;
  const pieces = routeOf(lines, width, shape.directions.manner, shape.showsCorners);
  const stroke: Stroke = { shape, width, isFixed, pieces, range };
  const isMasked =
    isFixed ||
    shape.isDashed ||
    (pieces.length > 1 &&
      (strokeColor ?? style(strokeWidth ? 'stroke' : 'fill')).startsWith('url'));
  const isPlain = pieces.length === 1 && pieces[0][0] === lines[0] && !isMasked && !range;
  if (strokeWidth && isPlain && !needsCopy && !shape.hasMarkers && !part.getAttribute('pathLength'))
    return stroke;

  stroke.copy = copyOf(artwork, stroke, strokeColor);
  if (isMasked) {
    const [a, b, c, d] = matrix;
    const leastScale = Math.min(Math.hypot(a, b), Math.hypot(c, d));
    stroke.copy.maskWidth = isFixed
      ? (MASK_WIDTH.fixed * width) / (artwork.zoom() * leastScale || 1)
      : MASK_WIDTH.scaling * width;
  }
  return stroke;
}
