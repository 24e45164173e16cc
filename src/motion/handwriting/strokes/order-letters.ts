import { distanceBetween, type LinePoint } from '../../../svg/trace/polyline.js';
import { isRightToLeft, type Script } from '../script.js';
import { findCrossbars } from './crossbars.js';
import { attachMarks, type Part } from './parts.js';
import { centreOf, chordOf, EM, findContact, lastOf, type Stroke } from './stroke.js';

/** How a word is written. */
interface Hand {
  script: Script;
  /** How far the letters lean to the right for each pixel up. */
  slant: number;
  /** How far a point is along the word, with the slant of its letters taken out. */
  placeOf(point: LinePoint): number;
}

/** A stroke that waits for its turn. The lowest place goes first. */
interface Waiting {
  stroke: Stroke;
  place: number;
}

/** A hand would rather pull a pen down than push it along, by this much. */
const DOWNWARD = 1.4;
/** The band in which letters stand side by side. Loops and swashes outside it reach over their neighbours. */
const BODY = { top: -0.5 * EM, bottom: 0.02 * EM };
/** Strokes that are closer than this along the word count as level. Then a stem goes first, or else the upper one. */
const LEVEL = 0.11 * EM;
/** A stroke that goes on for this far past a junction stops there, for the letter that it has reached. */
const LONGEST_LEAD = 0.3 * EM;

/** How far the steep lines lean to the right for each pixel up: the median, as diagonals lean both ways. */
function findSlant(strokes: Stroke[]): number {
  const slants: number[] = [];
  for (const stroke of strokes) {
    for (let index = 6; index < stroke.length; index += 2) {
      const slant =
        (stroke[index].x - stroke[index - 6].x) / (stroke[index - 6].y - stroke[index].y);
      if (Math.abs(slant - 0.15) < 0.7) slants.push(slant);
    }
  }
  return slants.sort((a, b) => a - b)[slants.length >> 1] ?? 0;
}

/** Where a stroke begins along the word, going by its points in the body of the letters if it has any. */
function findPlace(stroke: Stroke, { placeOf }: Hand): number {
  const inBody = stroke.filter(({ y }) => y > BODY.top && y < BODY.bottom);
  const places = (inBody.length > 2 ? inBody : stroke).map(placeOf).sort((a, b) => a - b);
  return places[Math.floor(places.length * 0.15)];
}

/** Above 0 if a hand would draw the stroke as it runs, and below 0 if from its other end. */
function rateDirection(stroke: Stroke, hand: Hand): number {
  const half = Math.ceil(stroke.length / 2);
  // Hebrew goes leftwards, but each of its letters is drawn from the left.
  const rate = (from: LinePoint, to: LinePoint): number =>
    (hand.script === 'hebrew' ? to.x - from.x : hand.placeOf(to) - hand.placeOf(from)) +
    DOWNWARD * (to.y - from.y);
  // The halves count for more than the ends, which may curl back, as those of an s do.
  return (
    rate(stroke[0], lastOf(stroke)) / 3 +
    rate(centreOf(stroke.slice(0, half)), centreOf(stroke.slice(-half)))
  );
}

/** Picks the end to start from. A hand goes on from where it is, or from ink that it has written, unless that is awkward. */
function orient(stroke: Stroke, written: Stroke[], hand: Hand): Stroke {
  const [first, last] = [stroke[0], lastOf(stroke)];
  if (first === last) return stroke;
  const pen = written.length > 0 ? lastOf(written[written.length - 1]) : undefined;
  const along = hand.placeOf(last) - hand.placeOf(first);
  const isUpright = Math.abs(along) < 0.15 * Math.abs(last.y - first.y);
  const rateStart = (point: LinePoint): number => {
    // An upright stem is pulled down even where the pen stands at its foot, but for a joined alef.
    if (isUpright && hand.script !== 'arabic') return 0;
    if (pen && distanceBetween(pen, point) < pen.radius + point.radius + 2) return 1.1 * EM;
    return written.some((other) => findContact(other, point) >= 0) ? 0.25 * EM : 0;
  };
  const isBackward = rateDirection(stroke, hand) + rateStart(first) - rateStart(last) < 0;
  // What spans several letters goes the way of the writing.
  return (Math.abs(along) > 0.6 * EM && hand.script !== 'hebrew' ? along < 0 : isBackward)
    ? stroke.toReversed()
    : stroke;
}

/** Where a stroke should stop because it passes another that has to be written first, if it does. */
function findStop(stroke: Stroke, waiting: Waiting[], { placeOf }: Hand): number | undefined {
  const reach = placeOf(lastOf(stroke));
  const stops = waiting
    .filter(({ place }) => place < reach - LONGEST_LEAD)
    .flatMap(({ stroke: other }) =>
      [other[0], lastOf(other)].map((end) => findContact(stroke, end)),
    )
    .filter((index) => index > 0.1 * EM && placeOf(stroke[index]) < reach - LONGEST_LEAD);
  return stops.length > 0 ? Math.min(...stops) : undefined;
}

function isStem(stroke: Stroke, { placeOf }: Hand): boolean {
  const height = Math.abs(chordOf(stroke).dy);
  return (
    height > 0.3 * EM &&
    height > 0.75 * stroke.length &&
    Math.abs(placeOf(lastOf(stroke)) - placeOf(stroke[0])) < 0.25 * height
  );
}

function pickNext(waiting: Waiting[], hand: Hand): Waiting {
  const isHebrew = hand.script === 'hebrew';
  const least = Math.min(...waiting.map(({ place }) => place));
  const rankOf = ({ stroke, place }: Waiting): number =>
    Math.min(stroke[0].y, lastOf(stroke).y) +
    (isHebrew ? 0.2 * place : isStem(stroke, hand) ? -EM : 0);
  return waiting
    .filter(({ place }) => isHebrew || place <= least + LEVEL)
    .sort((a, b) => rankOf(a) - rankOf(b))[0];
}

/** A stroke that would begin by pushing the pen up a whole stem, as in an n, becomes that stem downwards and then the rest. */
function pullStemDown(stroke: Stroke, { placeOf, script }: Hand): Stroke[] {
  const step = Math.round(0.05 * EM);
  const isUp = (from: LinePoint, to: LinePoint): boolean =>
    Math.abs(placeOf(to) - placeOf(from)) < 0.2 * (from.y - to.y);
  let top = step;
  while (top + step < stroke.length && isUp(stroke[top], stroke[top + step])) top++;
  if (script === 'arabic' || top < 0.22 * EM || stroke.length - top < 0.2 * EM) return [stroke];
  return [stroke.slice(0, top + 1).reverse(), stroke.slice(top)];
}

/** The strokes of a part in their order, and apart from them its crossbars. */
function orderPart({ strokes }: Part, hand: Hand): [body: Stroke[], bars: Stroke[]] {
  const bars = findCrossbars(strokes, hand.script, hand.slant);
  const toWaiting = (stroke: Stroke): Waiting => ({ stroke, place: findPlace(stroke, hand) });
  const waiting = strokes.filter((stroke) => !bars.includes(stroke)).map(toWaiting);
  const begun = new Set<Stroke>();
  const written: Stroke[] = [];
  while (waiting.length > 0) {
    const next = pickNext(waiting, hand);
    waiting.splice(waiting.indexOf(next), 1);
    const stroke = begun.has(next.stroke) ? next.stroke : orient(next.stroke, written, hand);
    const stop = hand.script === 'alphabet' ? undefined : findStop(stroke, waiting, hand);
    written.push(...pullStemDown(stop ? stroke.slice(0, stop + 1) : stroke, hand));
    // What branches off a written stroke is due from where it does so.
    for (const other of hand.script === 'alphabet' ? waiting : []) {
      const roots = [other.stroke[0], lastOf(other.stroke)].filter(
        (end) => findContact(stroke, end) >= 0,
      );
      other.place = Math.min(other.place, ...roots.map((root) => hand.placeOf(root)));
    }
    if (!stop) continue;
    const rest = toWaiting(stroke.slice(stop));
    begun.add(rest.stroke);
    waiting.push({ ...rest, place: Math.max(rest.place, hand.placeOf(stroke[stop]) + LEVEL) });
  }
  const rankOf = (bar: Stroke): number => Math.min(bar[0].x, lastOf(bar).x) + 0.3 * bar[0].y;
  return [
    written,
    bars
      .sort((a, b) => rankOf(a) - rankOf(b))
      .map((bar) => (chordOf(bar).dx < 0 ? bar.toReversed() : bar)),
  ];
}

function isJoined(letter: Stroke[], next: Stroke[]): boolean {
  const ends = (strokes: Stroke[]): LinePoint[] =>
    strokes.flatMap((stroke) => [stroke[0], lastOf(stroke)]);
  const touches = (strokes: Stroke[], others: Stroke[]): boolean =>
    ends(strokes).some((end) =>
      others.some((other) => findContact(other, { ...end, radius: end.radius + 0.02 * EM }) >= 0),
    );
  return touches(letter, next) || touches(next, letter);
}

/**
 * Orders and turns the strokes of a word. Each letter has a group of strokes for each piece of its
 * ink. Crossbars and marks wait until the pen has to be lifted anyway: after a printed letter, or
 * after the last of several that are joined.
 */
export function orderLetters(letters: Stroke[][][], script: Script): Stroke[] {
  const way = isRightToLeft(script) ? -1 : 1;
  const slant = findSlant(letters.flat(2));
  const hand: Hand = { script, slant, placeOf: ({ x, y }) => way * (x + slant * y) };
  const inOrder = <Each extends Part>(parts: Each[]): Each[] =>
    parts
      .map((part) => ({ part, rank: findPlace(part.strokes.flat(), hand) + 0.15 * part.box.top }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ part }) => part);

  const written: Stroke[] = [];
  const waiting: Stroke[] = [];
  let previous: Stroke[] = [];
  for (const part of letters.flatMap((groups) => inOrder(attachMarks(groups, script)))) {
    const [body, bars] = orderPart(part, hand);
    if (!isJoined(previous, body)) written.push(...waiting.splice(0));
    written.push(...body);
    waiting.push(...bars, ...inOrder(part.marks).flatMap((mark) => orderPart(mark, hand).flat()));
    previous = body;
  }
  return [...written, ...waiting];
}
