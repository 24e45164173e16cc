import { findMiddleLines } from '../../svg/trace/middle-lines.js';
import { blurred, createPlane, enlarged, indexAt, type Plane, quantiles, shrunk } from './plane.js';
import { nearestFirst, pulled } from './order.js';
import { lengthOf, STRIDE, type Stroke } from './stroke.js';

const COARSE = 8;
/** In cells of `COARSE` px: how far to look for bare paper. */
const PAPER_REACH = 3;
/** A line drawing has at least this much bare paper, and at most these shares of even grey and of things that are no paper. */
const [LEAST_BARE, MOST_GREY, MOST_THINGS] = [0.7, 0.035, 0.003];
/** Within this share of each side, a desk may show round the sheet. */
const RIM = 0.12;
/** In px. What is shorter is a dot or an accent. */
const MARK_LENGTH = 14;
/** Of 255. A pen's hairlines are much paler in a scan than its other lines. */
const FAINTEST = 105;
const LEAST_CONTRAST = 0.15;
/** The most ink that may lie in blots, which no line could stand for. */
const MOST_BLOTTED = 0.12;

/** Each cell becomes the one of those within `reach` that `pick` prefers. `border` cells are added on each side, or taken off. */
function spread(
  plane: Plane,
  reach: number,
  border: number,
  pick: (a: number, b: number) => number,
): Plane {
  const size = { width: plane.width + 2 * border, height: plane.height + 2 * border };
  return createPlane(size, (at) => {
    const [x, y] = [(at % size.width) - border, Math.floor(at / size.width) - border];
    let found = plane.values[indexAt(plane, x, y)];
    for (let row = y - reach; row <= y + reach; row++)
      for (let column = x - reach; column <= x + reach; column++)
        found = pick(found, plane.values[indexAt(plane, column, row)]);
    return found;
  });
}

/** In cells of `COARSE` px. */
interface Paper {
  /** In a phone's photo it is far from even. */
  tone: Plane;
  /** 1 where the tone changes slowly, as a shadow does, and 0 on a dark thing or by its edge. */
  isSheet: Plane;
}

function findPaper(light: Plane): Paper {
  // A closing: the lightest tone nearby wipes out the lines, and the darkest puts shadows' edges
  // back. It reaches past the picture's sides, so that a strip of desk there is no line.
  const lightest = spread(shrunk(light, COARSE), PAPER_REACH, PAPER_REACH, Math.max);
  const tone = spread(lightest, PAPER_REACH, -PAPER_REACH, Math.min);
  const [high, low] = [Math.max, Math.min].map((pick) => spread(tone, 2, 0, pick).values);
  const dimmest = Math.max(0.2, 0.28 * quantiles(tone, [0.9])[0]);
  return {
    tone,
    isSheet: createPlane(tone, (at) => +(low[at] > Math.max(dimmest, 0.78 * high[at]))),
  };
}

function shareOf({ values }: Plane, isCounted: (value: number, at: number) => boolean): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (isCounted(values[at], at)) count++;
  return count / values.length;
}

/** Whether the picture is all paper, but for its rim. */
function isOneSheet({ isSheet }: Paper): boolean {
  const { width, height } = isSheet;
  const isInner = (place: number, length: number): boolean =>
    Math.abs((place + 0.5) / length - 0.5) < 0.5 - RIM;
  const things = shareOf(
    isSheet,
    (value, at) => !value && isInner(at % width, width) && isInner(Math.floor(at / width), height),
  );
  return things <= MOST_THINGS;
}

/** `marked` is the share of the picture that has ink. */
function looksLikeLines(ink: Plane, marked: number): boolean {
  if (!marked || 1 - marked < LEAST_BARE) return false;
  // The side of a line is grey too, but it is darker or lighter than its surroundings.
  const { values: near } = blurred(ink, 2);
  const grey = shareOf(
    ink,
    (value, at) => value > 0.15 && value < 0.5 && Math.abs(value - near[at]) < 0.04,
  );
  const blotted = shareOf(blurred(ink, 7), (value) => value > 0.85);
  return grey < Math.min(MOST_GREY, marked * 0.3) && blotted < MOST_BLOTTED * marked;
}

/** The ink on a sheet of paper, from 0 to 1. Unless it `isKnown` to be one, a photo gives nothing. */
export function findInk(light: Plane, isKnown: boolean): Plane | undefined {
  const paper = findPaper(light);
  if (!isKnown && !isOneSheet(paper)) return;
  const { values: clean } = blurred(light, 0.6);
  const [tone, isSheet] = [paper.tone, paper.isSheet].map(
    (plane) => enlarged(plane, COARSE, light).values,
  );
  const ink = createPlane(light, (at) =>
    isSheet[at] > 0.5 ? 1 - (clean[at] + 0.02) / (tone[at] + 0.02) : 0,
  );
  const marked = shareOf(ink, (value) => value > LEAST_CONTRAST);
  const [full] = quantiles(ink, [1 - marked / 4]);
  for (let at = 0; at < ink.values.length; at++)
    ink.values[at] /= Math.max(full, 1.5 * LEAST_CONTRAST);
  return isKnown || looksLikeLines(ink, marked) ? ink : undefined;
}

/** The body of the writing comes first, then crossbars and underlines, and then dots. */
function turnOf({ points }: Stroke): number {
  const length = lengthOf(points);
  if (length < MARK_LENGTH) return 2;
  return Math.abs(points[points.length - STRIDE] - points[0]) > 0.93 * length ? 1 : 0;
}

/** A stroke along the middle of each line, from left to right as in writing. */
export function traceLines(ink: Plane, weight: number): Stroke[] {
  const coverage = Uint8Array.from(ink.values, (value) => Math.max(0, Math.min(255, value * 300)));
  const strokes = findMiddleLines(coverage, ink.width, ink.height, {
    threshold: FAINTEST,
    spurReach: 0.6,
  }).map(({ points }) => ({
    points: points.map((value, at) => (at % STRIDE === 2 ? Math.max(0.4, value * weight) : value)),
    opacity: 1,
  }));
  return [0, 1, 2].flatMap((turn) =>
    nearestFirst(
      strokes.filter((stroke) => turnOf(stroke) === turn).map((stroke) => [pulled(stroke, 0.4)]),
      ink,
      [0, ink.height / 3],
    ),
  );
}
