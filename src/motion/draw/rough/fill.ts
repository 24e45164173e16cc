import { element, type ElementNode } from '../../../svg/element-tree.js';
import {
  boundsOf,
  invert,
  matrixText,
  type Point,
  transformPoint,
} from '../../../svg/geometry/matrix.js';
import { rounded } from '../../../svg/geometry/units.js';
import { START_OFFSET } from '../add-stroke.js';
import { opacityOf } from '../paint.js';
import type { Span } from '../schedule.js';
import { effectsOf, ownColor, writtenPaint } from '../strokes.js';
import { declarations, type Part, type SvgDocument } from '../svg-document.js';
import type { Track } from '../track.js';
import { toCss } from './color.js';
import type { Figure } from './figure.js';
import type { Hand } from './hand.js';
import { hatchLines, lengthOf, type Region, type Segment } from './hatch.js';
import type { Sketcher } from './sketcher.js';
import type { Tone } from './tones.js';

/** Adds a fill to `parent`, and the tracks that bring it in during `span`. `id` is free for a mask. */
export type AddFill = (
  artwork: SvgDocument,
  parent: Part,
  tracks: Track[],
  span: Span,
  id: string,
) => void;

/** Neighbouring lines of a hatching, which grow together. Dashes start again on each subpath. */
interface Batch {
  data: string;
  /** No line of it is longer. */
  length: number;
  width: number;
}

// Lengths are in sketch units.
const HATCH_GAP = 4.8;
const HATCH_WIDTH = 1.6;
/** Lines that cross lie further apart, so that the tone is much the same. */
const CROSS = { gap: 1.45, degrees: 80 };
/** By how many degrees each shape's slope may differ, which sets neighbours apart. */
const SLOPE_VARIES = 7;
/** How far the end of a line may miss: along it, and to the side as a share of the gap. */
const END_MISSES = { along: 1.6, aside: 0.2 };
/** By what share the pen's pressure may change the width of a batch. */
const PRESSURE_VARIES = 0.2;
const BOW = 0.7;
const SHORTEST_LINE = 1.5;
const BATCHES = { most: 14, leastLines: 3 };
/** The share of a fill's time in which one batch is drawn, if there are several. */
const BATCH_TIME = 0.25;

function lineData([from, to]: Segment, hand: Hand, roughness: number, gap: number): string {
  const length = lengthOf([from, to]);
  const [alongX, alongY] = [(to.x - from.x) / length, (to.y - from.y) / length];
  function missed({ x, y }: Point): Point {
    const along = hand.vary() * Math.min(END_MISSES.along * roughness, length / 5);
    const aside = hand.vary() * END_MISSES.aside * gap * Math.min(2, roughness);
    return { x: x + alongX * along - alongY * aside, y: y + alongY * along + alongX * aside };
  }
  const curve = hand.line(missed(from), missed(to), BOW * roughness);
  const [x, y] = curve;
  const steps = curve.slice(2).map((value, at) => +(value - (at % 2 ? y : x)).toFixed(1));
  return `M${+x.toFixed(1)} ${+y.toFixed(1)}c${steps.join(' ').replaceAll(' -', '-')}`;
}

function batchesOf(sketcher: Sketcher, figure: Figure): Batch[] {
  const { hatch, hatchAngle, hatchGap, roughness } = sketcher.look;
  const isCrossed = hatch === 'cross';
  const gap = HATCH_GAP * hatchGap * (isCrossed ? CROSS.gap : 1);
  // What does not boil comes from the first hand alone.
  const [steady] = sketcher.hands(figure, 'manner');
  const vary = (most: number): number => most * Math.min(1, roughness) * steady.vary();
  const slope = hatchAngle + vary(SLOPE_VARIES);
  const hands = sketcher.hands(figure, 'hatch');
  return (isCrossed ? [slope, slope + CROSS.degrees] : [slope]).flatMap((degrees) => {
    const lines = hatchLines(figure.region as Region, degrees, gap, sketcher.space.view).filter(
      (line) => lengthOf(line) > SHORTEST_LINE,
    );
    const size = Math.max(BATCHES.leastLines, Math.ceil(lines.length / BATCHES.most));
    return Array.from({ length: Math.ceil(lines.length / size) }, (_, index) => {
      const batch = lines.slice(index * size, (index + 1) * size);
      const frames = hands.map((hand) =>
        batch.map((line) => lineData(line, hand, roughness, gap)).join(''),
      );
      const longest = batch.reduce((most, line) => Math.max(most, lengthOf(line)), 0);
      return {
        data: sketcher.noteFrames(frames),
        length: Math.ceil(1.02 * longest + 4 * END_MISSES.along * roughness),
        width: rounded(HATCH_WIDTH * Math.sqrt(hatchGap) * (1 + vary(PRESSURE_VARIES)), 2),
      };
    });
  });
}

/** The box of a figure in its shape's own units, with room for lines that stray. */
function maskRegion({ box, matrix }: Figure): ElementNode['attrs'] {
  const corners = [-1, 2].flatMap((across) =>
    [-1, 2].map((down) =>
      transformPoint(invert(matrix), {
        x: box.x + across * box.width,
        y: box.y + down * box.height,
      }),
    ),
  );
  const bounds = Object.entries(boundsOf(corners)).map(
    ([name, value]) => [name, rounded(value as number)] as const,
  );
  return { maskUnits: 'userSpaceOnUse', ...Object.fromEntries(bounds) };
}

/**
 * A fill is paper where it must hide something, a wash of its colour, and hatching over both. `data`
 * is the outline that it follows, and `ink` the colour of its lines if that is not its own.
 */
export function fillOf(
  sketcher: Sketcher,
  figure: Figure,
  data: string,
  { wash, hatching, isBacked }: Tone,
  ink: string | undefined,
): AddFill {
  const { shape, matrix } = figure;
  const { style } = shape;
  const batches = hatching ? batchesOf(sketcher, figure) : [];
  const paint = writtenPaint(shape, 'fill');
  const opacity = opacityOf(style, 'fill-opacity');
  const effects = effectsOf(sketcher.artwork, shape);
  const groupOpacity = opacityOf(style);
  const group = element('g', {
    transform: shape.part.getAttribute('transform') ?? undefined,
    style: `${effects};${declarations({ opacity: groupOpacity, color: ownColor(sketcher.artwork, shape) })}`,
  });
  const rule = figure.region?.isEvenOdd ? 'evenodd' : 'nonzero';
  const areaStyle = (fill: string, alpha: number): string =>
    `fill:${fill};fill-opacity:${rounded(alpha, 3)};fill-rule:${rule};stroke:none;marker:none`;
  const layers: [fill: string, opacity: number][] = [[paint, wash * opacity]];
  if (isBacked && wash < 1) layers.unshift([toCss(sketcher.paper), 1]);

  return (artwork, parent, tracks, span, id) => {
    const append = (to: Part, tag: string, attrs: ElementNode['attrs']): Part =>
      artwork.add(element(tag, attrs), 'append', to);
    const holder = artwork.add(group, 'append', parent);
    // A filter may paint even where there is nothing yet.
    if (effects.includes('filter:'))
      tracks.push({ part: holder, property: 'opacity', span, from: 0, to: groupOpacity });
    for (const [fill, alpha] of layers) {
      const part = append(holder, 'path', { d: data, style: areaStyle(fill, alpha) });
      tracks.push({ part, property: 'fill-opacity', span, from: 0, to: alpha });
    }
    if (!batches.length) return;

    // A gradient or a pattern is laid out on the whole shape, so it is shown through the lines.
    const isMasked = paint.startsWith('url');
    if (isMasked)
      append(holder, 'path', {
        d: shape.data,
        mask: `url(#${id})`,
        style: areaStyle(paint, opacity),
      });
    const lines = append(
      isMasked ? append(holder, 'mask', { id, ...maskRegion(figure) }) : holder,
      'g',
      {
        transform: matrixText(invert(matrix)),
      },
    );
    const pen = declarations({
      fill: 'none',
      marker: 'none',
      stroke: isMasked ? '#fff' : (ink ?? paint),
      'stroke-opacity': rounded(hatching * (isMasked ? 1 : opacity), 3),
      'stroke-linecap': 'round',
      'stroke-dashoffset': 0,
      'vector-effect': 'none',
    });
    const [start, end] = span;
    const time = (end - start) * Math.max(BATCH_TIME, 1 / batches.length);
    batches.forEach(({ data: d, length, width }, index) => {
      const from = start + (end - start - time) * (index / (batches.length - 1) || 0);
      tracks.push({
        part: append(lines, 'path', {
          d,
          style: `${pen};stroke-width:${width}px;stroke-dasharray:${length} ${2 * length}`,
        }),
        property: 'stroke-dashoffset',
        span: [from, Math.min(end, from + time)],
        from: length * START_OFFSET,
        to: 0,
        scale: 1 / sketcher.space.scale,
      });
    });
  };
}
