import { luma, type Rgba } from '../../core/color.js';
import { createRandom, type Seed } from '../../core/random.js';
import type { PaintContext } from '../../pipeline/effect.js';
import type { Frame, Size } from '../../pipeline/frame.js';
import { createSimplex } from '../simplex.js';
import { findInk, traceLines } from './line-art.js';
import type { StrokesOptions } from './options.js';
import { nearestFirst, schedule, type Stage } from './order.js';
import type { Hand } from './outlines.js';
import { drawPhoto } from './photo.js';
import { type Plane, quantiles } from './plane.js';
import { LINES_UNTIL } from './progress.js';
import { simplified, STRIDE, type TimedStroke } from './stroke.js';
import { findInterest, findMargin, level, readTones, type Tones } from './tones.js';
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
const MOST_POINTS = 0.087;
const PLOTTER_RADIUS = 0.5;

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

/**
 * The source's lines may be dark or light, whatever the ink is. Light ones are looked for only
 * where they are likely, as stars or a neon sign in a photo would pass for them.
 */
function findLines(
  frame: Frame,
  tones: Tones,
  { subject, isNegative }: TraceOptions,
): Plane | undefined {
  const read = (negative: boolean): Plane =>
    (negative === isNegative ? tones : readTones(frame, negative)).light;
  const dark = read(false);
  const [darkest, middle] = quantiles(dark, [0, 0.5]);
  const isLight = darkest > 0.95 || middle < 0.3;
  if (subject === 'lines') return findInk(read(isLight), true);
  return (
    findInk(dark, false) ?? (isNegative || darkest > 0.95 ? findInk(read(true), false) : undefined)
  );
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
