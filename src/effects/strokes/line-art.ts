import { findMiddleLines } from '../../svg/trace/middle-lines.js';
import { blurred, createPlane, enlarged, type Plane, quantiles, shrunk } from './plane.js';
import { nearestFirst, pulled } from './order.js';
import { lengthOf, STRIDE, type Stroke } from './stroke.js';

const COARSE = 8;
/** In cells of `COARSE` px: how far to look for bare paper. */
const PAPER_REACH = 3;
/** A line drawing has at least this much bare paper, and at most these shares of even grey and of edges in the paper. */
const [LEAST_BARE, MOST_GREY, MOST_EDGED] = [0.7, 0.035, 0.03];
/** In px. What is shorter is a dot or an accent. */
const MARK_LENGTH = 14;
const LEAST_CONTRAST = 0.15;
/** The most ink that may lie in blots, which no line could stand for. */
const MOST_BLOTTED = 0.12;

/** The tone of the paper at each place, which in a phone's photo is far from even. */
function findPaper(light: Plane): Plane {
  const small = shrunk(light, COARSE);
  const { width, height } = small;
  // A closing: the lightest tone nearby wipes out the lines, and the darkest puts shadows' edges back.
  const spread = ({ values }: Plane, pick: (a: number, b: number) => number): Plane =>
    createPlane(small, (at) => {
      const [x, y] = [at % width, Math.floor(at / width)];
      let found = values[at];
      for (
        let row = Math.max(0, y - PAPER_REACH);
        row <= Math.min(height - 1, y + PAPER_REACH);
        row++
      )
        for (
          let column = Math.max(0, x - PAPER_REACH);
          column <= Math.min(width - 1, x + PAPER_REACH);
          column++
        )
          found = pick(found, values[row * width + column]);
      return found;
    });
  return enlarged(spread(spread(small, Math.max), Math.min), COARSE, light);
}

function shareOf({ values }: Plane, isCounted: (value: number, at: number) => boolean): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (isCounted(values[at], at)) count++;
  return count / values.length;
}

/** `marked` is the share of the picture that has ink. */
function looksLikeLines(ink: Plane, paper: Plane, marked: number): boolean {
  const [dimmest, brightest] = quantiles(paper, [0.004, 0.9]);
  const isOnPaper = dimmest > Math.max(0.25, 0.3 * brightest);
  if (!marked || 1 - marked < LEAST_BARE || !isOnPaper) return false;
  // The side of a line is grey too, but it is darker or lighter than its surroundings.
  const { values: near } = blurred(ink, 2);
  const grey = shareOf(
    ink,
    (value, at) => value > 0.15 && value < 0.5 && Math.abs(value - near[at]) < 0.04,
  );
  const blotted = shareOf(blurred(ink, 7), (value) => value > 0.85);
  // A shadow on paper changes slowly, and the things in a photo do not.
  const diagonal = COARSE * (paper.width + 1);
  const edged = shareOf(paper, (value, at) => Math.abs(value - paper.values[at + diagonal]) > 0.05);
  return (
    grey < Math.min(MOST_GREY, marked * 0.3) &&
    blotted < MOST_BLOTTED * marked &&
    edged < MOST_EDGED
  );
}

/** The ink on a sheet of paper, from 0 to 1. Unless it `isKnown` to be one, a photo gives nothing. */
export function findInk(light: Plane, isKnown: boolean): Plane | undefined {
  const paper = findPaper(light);
  const { values: clean } = blurred(light, 0.6);
  const ink = createPlane(light, (at) => 1 - (clean[at] + 0.02) / (paper.values[at] + 0.02));
  const marked = shareOf(ink, (value) => value > LEAST_CONTRAST);
  const [full] = quantiles(ink, [1 - marked / 4]);
  for (let at = 0; at < ink.values.length; at++)
    ink.values[at] /= Math.max(full, 1.5 * LEAST_CONTRAST);
  return isKnown || looksLikeLines(ink, paper, marked) ? ink : undefined;
}

/** A stroke along the middle of each line: from left to right as in writing, with the small marks last. */
export function traceLines(ink: Plane, weight: number): Stroke[] {
  const coverage = Uint8Array.from(ink.values, (value) => Math.max(0, Math.min(255, value * 300)));
  const strokes = findMiddleLines(coverage, ink.width, ink.height).map(({ points }) => ({
    points: points.map((value, at) => (at % STRIDE === 2 ? Math.max(0.4, value * weight) : value)),
    opacity: 1,
  }));
  const inOrder = (isMark: boolean): Stroke[] =>
    nearestFirst(
      strokes
        .filter(({ points }) => lengthOf(points) < MARK_LENGTH === isMark)
        .map((stroke) => [pulled(stroke, 0.4)]),
      ink,
      [0, ink.height / 3],
    );
  return [...inOrder(false), ...inOrder(true)];
}
