import type { Context2D } from '../../../core/canvas.js';
import { findMiddleLines } from '../../../svg/trace/middle-lines.js';
import type { LinePoint } from '../../../svg/trace/polyline.js';
import type { Script } from '../script.js';
import type { Word } from '../word.js';
import { cutAtCorners } from './cut-lines.js';
import { type Ink, paintInk, splitLetters } from './letter-ink.js';
import { orderLetters } from './order-letters.js';
import { orderSquare } from './order-square.js';
import { type PenPath, timeStrokes } from './pace.js';
import { labelInk } from './parts.js';
import { dropSerifs } from './serifs.js';
import { EM, type Stroke } from './stroke.js';

/** Low, so that a hairline stays in one piece. */
const THRESHOLD = 96;
/** Low, so that the stub of a stem beside an arch is kept, and the stem runs on into it. */
const SPUR_REACH = 0.5;
/** A word of more pixels or lines than these, such as one under a heap of accents, fades in. */
const MOST_PIXELS = 80 * EM * EM;
const MOST_LINES = 300;

/** The strokes of some ink, in one group for each piece of it. */
function findStrokes(
  { coverage, width, height, originX, originY }: Ink,
  script: Script,
): Stroke[][] {
  const lines = findMiddleLines(coverage, width, height, {
    threshold: THRESHOLD,
    spurReach: SPUR_REACH,
  });
  if (lines.length > MOST_LINES) return [];

  const labels = labelInk(coverage, width, THRESHOLD);
  const groups = new Map<number, Stroke[]>();
  for (const { points: triples, isClosed } of lines) {
    const points: LinePoint[] = [];
    let label = 0;
    for (let at = 0; at < triples.length; at += 3) {
      label ||= labels[Math.floor(triples[at + 1]) * width + Math.floor(triples[at])];
      points.push({
        x: triples[at] - originX,
        y: triples[at + 1] - originY,
        radius: triples[at + 2],
      });
    }
    groups.set(label, [...(groups.get(label) ?? []), ...cutAtCorners(points, isClosed, script)]);
  }
  return [...groups.values()].map((strokes) => dropSerifs(strokes, script));
}

function* orderStrokes(word: Word, scale: number, context: Context2D): Generator<void, Stroke[]> {
  const { script, direction } = word;
  const whole = paintInk(context, word, scale);
  if (script === 'square') return orderSquare(findStrokes(whole, script).flat());
  // In the other scripts a letter alone has another shape than in a word, or touches no neighbour.
  const letters =
    script === 'alphabet' && direction === 'ltr'
      ? yield* splitLetters(context, word, whole, scale)
      : [whole];
  const traced: Stroke[][][] = [];
  for (const ink of letters) {
    yield;
    traced.push(findStrokes(ink, script));
  }
  yield;
  return orderLetters(traced, script);
}

/** `traceWord`, a short step at a time. Others may use `context` between the steps. */
export function* traceInSteps(word: Word, context: Context2D): Generator<void, PenPath> {
  const { script, box, style } = word;
  const scale = EM / style.size;
  const isTraced = script !== 'emoji' && box.width * box.height * scale * scale <= MOST_PIXELS;
  return timeStrokes(isTraced ? yield* orderStrokes(word, scale, context) : [], 1 / scale);
}

/** How a hand would write a word. One that has no strokes, such as an emoji, is to fade in. `context` is painted over. */
export function traceWord(word: Word, context: Context2D): PenPath {
  const steps = traceInSteps(word, context);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
