import type { Curve } from '../../../svg/geometry/curve.js';
import {
  IDENTITY,
  invert,
  type Matrix,
  matrixText,
  multiply,
  scaleOf,
} from '../../../svg/geometry/matrix.js';
import { subpathData } from '../../../svg/geometry/parse-path.js';
import { rounded } from '../../../svg/geometry/units.js';
import { transformed } from '../clip-outline.js';
import { type Line, measured } from '../find-shapes.js';
import { parseRange } from '../range.js';
import { type Piece, routeOf } from '../route.js';
import { type Copy, planStroke, type Stroke } from '../strokes.js';
import { declarations } from '../svg-document.js';
import type { Figure } from './figure.js';
import type { Sketcher } from './sketcher.js';
import { type Wobble, wobble } from './wobble.js';

export interface Outline {
  /** Each time that the pen goes round. */
  passes: Stroke[];
  /** The path data of the first, for a fill to follow. */
  data: string;
}

/** The line round a shape that has no stroke. */
interface Edge {
  /** In sketch units. */
  width: number;
  /** In place of the fill's own. */
  color: string | undefined;
  /** From 0 to 1. Less than 1 holds back the wobble of a thin shape. */
  stray: number;
}

// Lengths are in sketch units.
const STRAY = 1.4;
const STEP = 42;
const OVERSHOOT = 4;
/** Up to this width a line is a pen's, with round ends. A wider one is a marker's, and keeps its own. */
const PEN_WIDTH = 3.5;
/** A line wider than this is a band, such as the ring of a chart, which is drawn once. */
const BAND_WIDTH = 24;
/** What each unit of a line's width adds to how far it strays, and to the length of its waves. */
const BY_WIDTH = { stray: 0.06, step: 0.6 };
/** The width of each of two passes, as a share of the line's. Together they cover about as much. */
const PASS_WIDTHS = { pen: [0.95, 0.6], marker: [0.74, 0.62] };
/** A line shorter than this is drawn once. */
const SHORT_LINE = 14;

/** Takes curves back to a shape's own units, as exact as a tenth of a sketch unit. */
function inOwnUnits(curves: Curve[], matrix: Matrix): Line {
  const [a, b, c, d] = matrix;
  const precision = 10 ** Math.ceil(Math.log10(8 * Math.max(Math.hypot(a, b), Math.hypot(c, d))));
  const own = transformed({ curves, closed: false }, invert(matrix)).curves;
  return measured({
    curves: own.map((curve) => curve.map((value) => Math.round(value * precision) / precision)),
    closed: false,
  });
}

/** Whether a transform stretches one way much more than another. */
function isUneven(matrix: Matrix): boolean {
  const [a, b, c, d] = matrix;
  return a * a + b * b + c * c + d * d > 2.2 * scaleOf(matrix) ** 2;
}

/** Redraws a shape's line. A shape that has none gets one along its edge. */
export function outlineOf(sketcher: Sketcher, figure: Figure, edge: Edge): Outline {
  const { artwork, look, space } = sketcher;
  const { shape, matrix } = figure;
  const range = look.range ? parseRange(look.range) : undefined;
  const plain = planStroke(artwork, shape, look, edge.width / space.scale, range, true);
  const copy = plain.copy as Copy;
  const isEdge = !shape.strokeWidth && look.strokeWidth === undefined;
  // A line of ours must not be squashed with its shape, so it then stays in sketch units.
  const isUndone =
    isEdge &&
    isUneven(matrix) &&
    figure.fill.kind === 'color' &&
    !shape.hasMarkers &&
    !shape.isTracedAlongClip;
  const units = isUndone ? IDENTITY : matrix;
  const width = isEdge ? edge.width / scaleOf(units) : plain.width;
  const seenWidth = shape.isFixed ? width : width * scaleOf(units);
  const isPen = seenWidth <= PEN_WIDTH;
  const heft = seenWidth > BAND_WIDTH ? 0 : seenWidth;
  const isSingle =
    shape.isDashed ||
    seenWidth > BAND_WIDTH ||
    !look.roughness ||
    edge.stray < 1 ||
    figure.lines.every(({ length }) => length < SHORT_LINE);
  const manner: Wobble = {
    amount: look.roughness * edge.stray * (STRAY + BY_WIDTH.stray * heft),
    step: STEP + BY_WIDTH.step * heft,
    keepsEnds: shape.hasMarkers || shape.isDashed,
    overshoot:
      isPen && !shape.isDashed && !shape.hasMarkers ? OVERSHOOT * look.roughness * edge.stray : 0,
  };
  // A closed line has no ends of its own, and square ones would leave a notch where it overlaps itself.
  const hasRoundEnds = !shape.isDashed && (isPen || figure.lines.every(({ closed }) => closed));
  const ends = declarations({
    'stroke-linecap': hasRoundEnds ? 'round' : undefined,
    'stroke-linejoin': isPen ? 'round' : undefined,
  });
  const dataOf = (lines: Line[]): string => lines.map(subpathData).join('');
  let data = '';

  const shares = isSingle ? [1] : PASS_WIDTHS[isPen ? 'pen' : 'marker'];
  const passes = shares.map((share, pass): Stroke => {
    const drawn = sketcher
      .hands(figure, `line${pass}`)
      .map((hand) => figure.lines.map((line) => wobble(line, hand, manner)));
    const framesIn = (to: Matrix): Line[][] =>
      drawn.map((lines) => lines.map((curves) => inOwnUnits(curves, to)));
    const frames = framesIn(units);
    const routes = frames.map((lines) => routeOf(lines, width, shape.directions.manner, false));
    const pieces = routes[0].map(([line, stretch], at): Piece => {
      const versions = routes.map((route) => (route[at] ?? routes[0][at])[0]);
      sketcher.noteFrames(versions.map(subpathData));
      // One dash must be long enough for the line of any frame.
      return [{ ...line, length: Math.max(...versions.map(({ length }) => length)) }, stretch];
    });
    const whole = sketcher.noteFrames(frames.map(dataOf));
    data ||= isUndone ? sketcher.noteFrames(framesIn(matrix).map(dataOf)) : whole;
    const paint = declarations({
      stroke: shape.strokeWidth || look.strokeColor ? undefined : edge.color,
      'stroke-width': `${rounded(width * share, 4)}px`,
      transform: isUndone ? matrixText(invert(matrix)) : undefined,
    });
    // A marker takes its size from the width of its line.
    const markWidth = `stroke-width:${rounded(plain.width)}px`;
    const isLast = pass === shares.length - 1;
    return {
      ...plain,
      shape: {
        ...shape,
        matrix: isUndone ? multiply(shape.matrix, invert(matrix)) : shape.matrix,
        lines: frames[0],
        data: shape.isTracedAlongClip ? shape.data : whole,
      },
      width: width * share,
      pieces,
      copy: {
        ...copy,
        lineStyle: `${copy.lineStyle};${ends}`,
        paintStyle: `${copy.paintStyle};${paint}`,
        maskWidth: copy.maskWidth && Math.max(copy.maskWidth, shape.isFixed ? 0 : 1.5 * width),
        marks: isLast
          ? copy.marks.map((mark) => ({ ...mark, style: `${markWidth};${mark.style}` }))
          : [],
      },
    };
  });
  return { passes, data };
}
