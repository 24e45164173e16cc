import { element } from '../../svg/element-tree.js';
import { boundsOf, scaleOf } from '../../svg/geometry/matrix.js';
import { subpathData } from '../../svg/geometry/parse-path.js';
import { rounded } from '../../svg/geometry/units.js';
import type { Span } from './schedule.js';
import { declarations, type Part, type SvgDocument, valuesOf } from './svg-document.js';
import { type Line, type Shape, pointsOn } from './find-shapes.js';
import type { Track } from './track.js';

/** How one shape's line is drawn. Working it out reads the page; carrying it out changes it. */
export interface Stroke {
  shape: Shape;
  /** In the shape's own units, or in screen px if `isFixed`, as with `non-scaling-stroke`. */
  width: number;
  isFixed: boolean;
  /** The lines, each with its stretch of the whole. */
  pieces: [line: Line, stretch: Span][];
  opacity: number;
  /** Styles for copies of the lines, and for the group round them. Without them, it is drawn in place. */
  copy?: { lineStyle: string; paintStyle: string; effects: string };
  /** Set if the line is shown through a mask, whose own line is this wide. */
  maskWidth?: number;
}

/** What belongs to an element itself, and so goes on the group that holds the copies of its lines. */
const EFFECTS = [
  'transform',
  'transform-origin',
  'transform-box',
  'clip-path',
  'mask-image',
  'filter',
];

const LINE_STYLE = ['stroke-linecap', 'stroke-linejoin', 'stroke-miterlimit'];

/** A line this much shorter than it is wide is a dot, which fades in. */
const DOT = 0.05;
/** How many times as wide a mask's line is as the one that it shows. A fixed line gets more room, as the zoom may yet change. */
const MASK_WIDTH = { scaling: 1.5, fixed: 3 };
/** A line starts just inside the gap, as a dash of no length would still show its caps. */
const START_OFFSET = 1.001;

function piecesOf(lines: Line[], width: number): Stroke['pieces'] {
  // A dot takes as long as a line of its own width.
  const sizeOf = ({ length }: Line): number => (length < width * DOT ? width : length);
  const total = lines.reduce((sum, line) => sum + sizeOf(line), 0);
  let done = 0;
  return lines.map((line) => {
    const start = done / total;
    done += sizeOf(line);
    return [line, [start, Math.min(1, done / total)]];
  });
}

/** A paint as it was written if that was `currentColor`, so that a copy follows a change of theme. */
function paintOf({ part, style }: Shape, paint: string): string {
  let owner: Part | null = part;
  while (owner && owner.getAttribute(paint) === null) owner = owner.parentElement;
  return owner?.getAttribute(paint) === 'currentColor' && style(paint) === style('color')
    ? 'currentColor'
    : style(paint);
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
  color: string | undefined,
  givenWidth: number | undefined,
  traceWidth: number,
): Stroke {
  const { part, style, lines, strokeWidth, matrix } = shape;
  const paint = strokeWidth ? 'stroke' : 'fill';
  const isFixed = strokeWidth > 0 && style('vector-effect') === 'non-scaling-stroke';
  const scale = isFixed ? 1 : scaleOf(matrix) || 1;
  const width = givenWidth === undefined ? strokeWidth || traceWidth / scale : givenWidth / scale;
  const isDashed = strokeWidth > 0 && /[1-9]/.test(style('stroke-dasharray'));
  const isMasked =
    isFixed || isDashed || (lines.length > 1 && (color ?? style(paint)).startsWith('url'));
  const stroke: Stroke = {
    shape,
    width,
    isFixed,
    pieces: piecesOf(lines, width),
    opacity: shape.lineOpacity,
  };
  if (strokeWidth && lines.length === 1 && !isMasked && !part.getAttribute('pathLength'))
    return stroke;

  const lineStyle = declarations({
    ...(strokeWidth
      ? valuesOf(style, LINE_STYLE)
      : { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' }),
    fill: 'none',
    marker: 'none',
    'stroke-dasharray': 'none',
  });
  const paintStyle = declarations({
    color:
      style('color') === artwork.styleOf(part.parentElement as Part)('color')
        ? undefined
        : style('color'),
    stroke: color ?? paintOf(shape, paint),
    'stroke-opacity': stroke.opacity,
    'stroke-width': `${rounded(width)}px`,
    'vector-effect': isFixed ? 'non-scaling-stroke' : 'none',
    ...(isDashed && valuesOf(style, ['stroke-dasharray', 'stroke-dashoffset'])),
  });
  stroke.copy = {
    lineStyle,
    paintStyle,
    effects: declarations(
      valuesOf(
        style,
        EFFECTS.filter((property) => style(property) !== 'none'),
      ),
    ),
  };
  if (isMasked) {
    const [a, b, c, d] = matrix;
    const leastScale = Math.min(Math.hypot(a, b), Math.hypot(c, d));
    stroke.maskWidth = isFixed
      ? (MASK_WIDTH.fixed * width) / (artwork.zoom() * leastScale || 1)
      : MASK_WIDTH.scaling * width;
  }
  return stroke;
}

/** The tracks that slide one dash along `part`, which shows `line`. */
function slide(
  part: Part,
  { shape, width, opacity, maskWidth }: Stroke,
  [{ length }, stretch]: Stroke['pieces'][number],
  span: Span,
): Track[] {
  if (length < width * DOT)
    return [
      { part, property: 'stroke-opacity', span, stretch, from: 0, to: maskWidth ? 1 : opacity },
    ];
  const dash = Math.ceil(length * 1000) / 1000;
  return [
    { part, property: 'stroke-dasharray', span, from: `${dash} ${Math.ceil(2 * dash)}` },
    {
      part,
      property: 'stroke-dashoffset',
      span,
      stretch,
      from: dash * START_OFFSET,
      to: 0,
      scale: scaleOf(shape.matrix),
    },
  ];
}

/**
 * Adds the copies that a stroke needs. Returns its tracks, and the invisible group of its copies.
 * `id` is free for a mask to use.
 */
export function addStroke(
  artwork: SvgDocument,
  stroke: Stroke,
  span: Span,
  id: string,
): [Track[], group?: Part] {
  const { shape, pieces, copy, maskWidth } = stroke;
  const { part } = shape;
  if (!copy) return [slide(part, stroke, pieces[0], span)];

  // At the end of the parent, the group moves no sibling that `:nth-child` counts.
  const transform = part.getAttribute('transform') ?? undefined;
  const group = artwork.add(
    element('g', { transform, style: `${copy.effects};opacity:0;pointer-events:none` }),
    'append',
    part.parentElement as Part,
  );
  let holder = group;
  let style = `${copy.lineStyle};${copy.paintStyle}`;
  if (maskWidth !== undefined) {
    artwork.add(
      element('path', {
        d: shape.data,
        pathLength: part.getAttribute('pathLength') ?? undefined,
        mask: `url(#${id})`,
        style,
      }),
      'append',
      group,
    );
    // The region is in user units, as the box of a straight line has no height.
    const { x, y, width, height } = boundsOf(pointsOn(shape.lines));
    const margin = 4 * maskWidth + (width + height) / 8;
    const region = {
      x: x - margin,
      y: y - margin,
      width: width + 2 * margin,
      height: height + 2 * margin,
    };
    holder = artwork.add(
      element('mask', { id, maskUnits: 'userSpaceOnUse', ...region }),
      'append',
      group,
    );
    style = `${copy.lineStyle};vector-effect:none;stroke:#fff;stroke-opacity:1;stroke-width:${rounded(maskWidth)}px`;
  }
  const lay = (piece: Stroke['pieces'][number]): Track[] =>
    slide(
      artwork.add(element('path', { d: subpathData(piece[0]), style }), 'append', holder),
      stroke,
      piece,
      span,
    );
  return [pieces.flatMap(lay), group];
}
