import { clamp } from '../../core/clamp.js';
import { luma, type Rgba } from '../../core/color.js';
import { createRandom, type Seed } from '../../core/random.js';
import type { PaintContext } from '../../pipeline/effect.js';
import type { Frame, Size } from '../../pipeline/frame.js';
import { createSimplex } from '../simplex.js';
import { findContours } from './contours.js';
import { engrave } from './engraving.js';
import { blurredFlow, directionsOf, findFlow } from './flow.js';
import { hatch } from './hatching.js';
import { findInk, traceLines } from './line-art.js';
import type { StrokesOptions } from './options.js';
import { nearestFirst, pulled, schedule, type Stage } from './order.js';
import { drawOutlines, type Hand } from './outlines.js';
import { createPlane, type Plane } from './plane.js';
import { LINES_UNTIL } from './progress.js';
import { simplified, STRIDE, type Stroke, type TimedStroke } from './stroke.js';
import { findInterest, findMargin, findShade, level, readTones, type Tones } from './tones.js';
import { paintWashes, type Wash } from './washes.js';

/** All that is drawn, as vectors in the pixels of the traced picture. Every output is made from it. */
export interface Artwork extends Size {
  /** In the order drawn. */
  strokes: TimedStroke[];
  washes: Wash[];
}

/** The options of those names, as the platform has read them. */
export interface Colors {
  color: Rgba;
  paper: Rgba;
}

/** The options that shape the strokes. */
type TraceOptions = Omit<StrokesOptions, 'color' | 'paper' | 'drawn'> & {
  seed: Seed;
  /** Whether the ink is lighter than the paper. */
  isNegative: boolean;
};

/** In px. */
const TOLERANCES = [0.16, 0.22, 0.3, 0.4, 0.55, 0.8, 1.2];
/** For each pixel of the traced picture. Each stroke counts as one more. It keeps a sketch's SVG under 400 kB. */
const MOST_POINTS = 0.082;
const PLOTTER_RADIUS = 0.5;

function drawPhoto(tones: Tones, options: TraceOptions, hand: Hand): Stage[] {
  const { light } = tones;
  const { shading, angle, plotter } = options;
  const flow = findFlow(tones.colors);
  const fine = directionsOf(blurredFlow(flow, 2.4), angle, 0.0001);
  const contours = options.outlines ? findContours(tones, fine) : [];
  const { guides, main, details } = drawOutlines(contours, options.outlines, hand);
  const start = [light.width / 2, light.height * 0.4] as const;
  const inOrder = (strokes: Stroke[]): Stroke[] =>
    nearestFirst(
      strokes.map((stroke) => [pulled(stroke)]),
      light,
      start,
    );
  const stages: Stage[] = [
    [inOrder(guides), 0.5],
    [inOrder(main), 2.2],
    [inOrder(details), 1.8],
  ];
  if (shading === 'none') return stages;

  const isHatched = shading === 'hatching';
  const { values: shade } = findShade(light, hand.interest, isHatched ? 0.62 : 0.58);
  const wanted = createPlane(light, (at) => {
    const tone = isHatched
      ? 1.08 * Math.max(0, (shade[at] - 0.06) / 0.94) ** 1.3
      : shade[at] ** 1.15;
    return clamp(options.darkness * tone, 0, 0.96) * hand.margin.values[at];
  });
  if (!isHatched)
    return [
      ...stages,
      ...engrave(wanted, flow, angle, plotter, hand).map((lines, index): Stage => [
        lines,
        index ? 2 : 5,
      ]),
    ];
  const tool = plotter ? 'plotter' : options.tool;
  const layers = hatch({ wanted, flow, fine, drawn: [...main, ...details], angle, tool }, hand);
  return [
    ...stages,
    ...layers.map((patches): Stage => [nearestFirst(patches, light, start), 5.5 / layers.length]),
  ];
}

/** The same lines from a pen of one width, each begun at the end that is nearest to the last. */
function forPlotter(stages: Stage[], size: Size, weight: number): Stage[] {
  const plain = stages
    .flatMap(([strokes]) => strokes)
    .map(({ points }) => [
      {
        points: points.map((value, at) => (at % STRIDE === 2 ? PLOTTER_RADIUS * weight : value)),
        opacity: 1,
      },
    ]);
  return [[nearestFirst(plain, size, [0, 0], true), 1]];
}

/** Leaves out the points that matter least, until no more than `most` are left or the rest would be missed. */
function withFewPoints(strokes: TimedStroke[], most: number): TimedStroke[] {
  for (const tolerance of TOLERANCES) {
    strokes = strokes.map((stroke) => ({
      ...stroke,
      // A fault shows less in a fainter stroke.
      points: simplified(stroke.points, tolerance / Math.max(0.2, stroke.opacity)),
    }));
    if (strokes.reduce((sum, { points }) => sum + points.length / STRIDE + 1, 0) <= most) break;
  }
  return strokes;
}

/** Dark lines on light paper may be wanted in light ink, so both ways round are tried. */
function findLines(
  frame: Frame,
  { light }: Tones,
  { subject, isNegative }: TraceOptions,
): Plane | undefined {
  const darkOnLight = isNegative ? findInk(readTones(frame, false).light, false) : undefined;
  return darkOnLight ?? findInk(light, subject === 'lines');
}

function trace(frame: Frame, options: TraceOptions): Artwork {
  const { width, height } = frame;
  const { seed, subject, looseness, weight, plotter } = options;
  const tones = readTones(frame, options.isNegative);
  const ink = subject === 'photo' ? undefined : findLines(frame, tones, options);
  let stages: Stage[];
  let washes: Wash[] = [];
  if (ink) stages = [[traceLines(ink, weight), 1]];
  else {
    level(tones);
    const noise = createSimplex(createRandom(seed, 'strokes:noise'));
    const hand: Hand = {
      random: createRandom(seed, 'strokes'),
      noise,
      looseness,
      weight,
      interest: findInterest(tones.light),
      margin: findMargin(frame, options.margin, looseness, noise),
    };
    stages = drawPhoto(tones, options, hand);
    if (options.wash && !plotter && !options.isNegative)
      washes = paintWashes(tones, options.wash, {
        ...hand,
        random: createRandom(seed, 'strokes:washes'),
      });
  }
  if (plotter) stages = forPlotter(stages, frame, weight);
  const timed = schedule(stages, washes.length ? LINES_UNTIL : 1);
  const strokes = withFewPoints(
    timed,
    ink || options.shading === 'engraving' ? Infinity : MOST_POINTS * width * height,
  );
  return { width, height, strokes, washes };
}

function hashPixels({ pixels }: Frame): number {
  let hash = 0;
  for (let at = 0; at < pixels.length; at++) {
    hash = Math.imul(hash ^ pixels[at], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Traces a frame, unless the last one was the same. The key differs between any two artworks. */
export function keptArtwork(
  frame: Frame,
  given: StrokesOptions,
  { seed, prepared: { color, paper }, keep }: PaintContext<Colors>,
): [artwork: Artwork, key: unknown] {
  // With no paper, light ink is meant for a dark page.
  const isNegative = luma(color) > (paper >>> 24 < 128 ? 160 : luma(paper));
  const options = {
    ...given,
    color: undefined,
    paper: undefined,
    drawn: undefined,
    seed,
    isNegative,
  };
  const key = [hashPixels(frame), frame.width, options];
  return [keep('artwork', key, () => trace(frame, options)), key];
}
