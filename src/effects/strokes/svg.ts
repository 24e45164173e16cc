import { type Rgba, toHex } from '../../core/color.js';
import { hashText } from '../../core/random.js';
import type { MarkupContext } from '../../pipeline/effect.js';
import { type Attributes, element, type ElementNode, imageRole } from '../../svg/element-tree.js';
import { toMarkup } from '../../svg/to-markup.js';
import type { Artwork, Colors } from './artwork.js';
import type { StrokesOptions } from './options.js';
import { createPathWriter, edgeOf, FINE_UNITS, type PathWriter, UNITS } from './path-data.js';
import { progressAt } from './progress.js';
import { partOf, STRIDE, type TimedStroke } from './stroke.js';
import { createSvgTiming, type SvgTiming } from './svg-timing.js';
import { washElements } from './svg-washes.js';

/** Strokes in one path do not darken each other, so even a still has this many paths of each opacity. */
const STILL_STEPS = 40;
/** Fainter strokes than this are broad, and are meant to overlap, so neighbours go into different paths. */
const FAINT = 0.2;
const MANY_STROKES = 2000;

/**
 * The drawing is cut into steps of time, and each step's strokes, or parts of strokes, make a path.
 * To draw itself, an SVG then only has to show its paths in turn, and they keep their varying width.
 */
function inkElement(
  strokes: TimedStroke[],
  drawn: number,
  { plotter: isPlotted, shading }: StrokesOptions,
  pen: Attributes,
  timing: SvgTiming | undefined,
): ElementNode {
  const isCoarse = isPlotted || (shading === 'hatching' && strokes.length > MANY_STROKES);
  const units = isCoarse ? UNITS : FINE_UNITS;
  const count = timing?.steps ?? (isPlotted ? 1 : STILL_STEPS);
  const steps = Array.from(
    { length: count },
    () => new Map<string, [opacity: number, path: PathWriter]>(),
  );
  const stepAt = (time: number): number => Math.min(count - 1, Math.floor(time * count));
  for (const [index, { points, opacity, start, end }] of strokes.entries()) {
    if (start > drawn) break;
    const shareAt = (time: number): number =>
      time >= end ? 1 : Math.max(0, time - start) / (end - start);
    // A stroke that takes less than a step is not worth cutting.
    const last = timing && (end - start) * count > 1 ? stepAt(end) : stepAt(start);
    for (let step = stepAt(start); step <= last; step++) {
      // Parts overlap a little, or a hair of paper would show between them.
      const to = step === last ? shareAt(drawn) : shareAt((step + 1.03) / count);
      const part = partOf(points, shareAt(step / count), to);
      if (!part.length) continue;
      const kind = `${opacity} ${opacity < FAINT && index % 3}`;
      const path = steps[step].get(kind)?.[1] ?? createPathWriter(units);
      steps[step].set(kind, [opacity, path]);
      if (isPlotted) path.add(part, STRIDE, false);
      // A filled shape needs no command to close it.
      else path.add(edgeOf(part), 2, false);
    }
  }
  const elements = steps.flatMap((paths, step) =>
    [...paths.values()].map(([opacity, path]) =>
      element('path', {
        'fill-opacity': opacity < 1 ? opacity : undefined,
        ...timing?.appear((step + 1) / count, (step + 1) / count),
        d: path.data(),
      }),
    ),
  );
  return element(
    'g',
    { ...pen, transform: isCoarse ? undefined : `scale(${UNITS / units})` },
    elements,
  );
}

/** Specks of bare paper, over all that is drawn. They are a small tile, as a filter over the whole would be slow. */
function grainElements(id: string, paper: Rgba, size: object): ElementNode[] {
  const tile = { width: 128 * UNITS, height: 128 * UNITS };
  return [
    element(
      'filter',
      {
        id: `${id}-specks`,
        x: 0,
        y: 0,
        width: 1,
        height: 1,
        'color-interpolation-filters': 'sRGB',
      },
      [
        element('feTurbulence', {
          type: 'fractalNoise',
          baseFrequency: 0.75 / UNITS,
          stitchTiles: 'stitch',
        }),
        element('feColorMatrix', { values: '0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 .9 -.42' }),
        element('feComposite', { in: 'SourceGraphic', operator: 'in' }),
      ],
    ),
    element('pattern', { id: `${id}-grain`, patternUnits: 'userSpaceOnUse', ...tile }, [
      element('rect', { ...tile, fill: toHex(paper), filter: `url(#${id}-specks)` }),
    ]),
    element('rect', { ...size, fill: `url(#${id}-grain)` }),
  ];
}

export function toSVG(
  artwork: Artwork,
  options: StrokesOptions,
  context: MarkupContext<Colors>,
): string {
  const { width, height, prepared, alt, plays } = context;
  const { strokes, washes } = artwork;
  const key = JSON.stringify([options, context.seed, strokes.length, washes.length, strokes[0]]);
  const id = `limner-${hashText(key).toString(36)}`;
  const timing = plays && options.drawn === undefined ? createSvgTiming(context, key) : undefined;
  const [drawn] = timing ? [1] : progressAt(options.drawn, context);
  const size = { width: artwork.width * UNITS, height: artwork.height * UNITS };
  const color = /^currentcolor$/i.test(options.color) ? 'currentColor' : toHex(prepared.color);
  const pen = options.plotter
    ? {
        fill: 'none',
        stroke: color,
        'stroke-width': +(2 * UNITS * (strokes[0]?.points[2] ?? 1)).toFixed(2),
        'stroke-linecap': 'round',
        'stroke-linejoin': 'round',
      }
    : { fill: color };
  const drawing = element('g', { class: timing?.groupClass }, [
    ...(washes.length ? washElements(artwork, id, drawn, timing) : []),
    inkElement(strokes, drawn, options, pen, timing),
  ]);
  // A plotter would draw the edge of a rectangle of paper.
  const hasPaper = !options.plotter && prepared.paper >>> 24 > 0;
  const isGrainy = hasPaper && (options.tool === 'pencil' || washes.length > 0);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${size.width} ${size.height}`,
    width,
    height,
    style: options.plotter ? `background:${toHex(prepared.paper)}` : 'isolation:isolate',
  };
  return toMarkup(
    element('svg', { ...root, ...imageRole(alt) }, [
      ...(hasPaper ? [element('rect', { ...size, fill: toHex(prepared.paper) })] : []),
      drawing,
      ...(isGrainy ? grainElements(id, prepared.paper, size) : []),
      ...(timing ? [element('style', {}, [timing.css()])] : []),
    ]),
  );
}
