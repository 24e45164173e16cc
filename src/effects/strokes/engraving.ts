// An engraver's lines never meet or end in the middle of a form. So these are the level lines of one
// smooth surface, which is tilted to fit the picture's flow and raised where the picture is light.
import { clamp } from '../../core/clamp.js';
import { blurredFlow, type Flow, shrunkFlow } from './flow.js';
import type { Hand } from './outlines.js';
import { blurred, createPlane, isInside, type Plane, sample, shrunk } from './plane.js';
import { STRIDE, type Stroke, taper } from './stroke.js';

const COARSE = 6;
const STEP = 1.25;
/** Between two lines, in px. */
const SPACING = 3.8;
/** A thinner line than this, in px, breaks into flicks of this width. */
const HAIRLINE = 0.36;
const FLICK_PERIOD = 6;
/** The main lines hide at most this much paper, and the crossing ones begin at the second tone. */
const [MOST_COVER, CROSSED_FROM] = [0.74, 0.42];
const ROUNDS = 60;
/** The height, in px, of the lightest part over the darkest. */
const RELIEF = 12;

/** What bends the lines, in cells of `COARSE` px: the picture's flow and its tones. */
interface Surface {
  forms: Flow;
  relief: Plane;
}

/** How far, in px, the lines at each place are pushed across their course, which is `cos` and `sin`. */
function findPush({ forms, relief }: Surface, cos: number, sin: number): Plane {
  const { width, height } = forms.cos;
  // The slope that would lay a line along the form. A form at right angles to it asks for none.
  const { values: slopes } = createPlane(forms.cos, (at) => {
    const [double, doubleSin] = [forms.cos.values[at], forms.sin.values[at]];
    const across = doubleSin * (cos * cos - sin * sin) - double * 2 * cos * sin;
    return (-0.9 * COARSE * across) / (Math.hypot(double, doubleSin) + 0.003);
  });
  // Poisson's equation, by Gauss and Seidel's method, gives the surface with the nearest slopes.
  const push = createPlane(forms.cos);
  const { values } = push;
  for (let round = 0; round < ROUNDS; round++) {
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        const left = x ? at - 1 : at;
        const right = x < width - 1 ? at + 1 : at;
        const up = y ? at - width : at;
        const down = y < height - 1 ? at + width : at;
        const source = (slopes[right] - slopes[left]) * cos + (slopes[down] - slopes[up]) * sin;
        const mean =
          (values[left] + values[right] + values[up] + values[down] - source / 2) / 4.004;
        values[at] += 1.8 * (mean - values[at]);
      }
    }
  }
  return blurred(
    createPlane(push, (at) => values[at] - RELIEF * relief.values[at]),
    1.1,
  );
}

/** Lines at `angle`, each as wide as hides the share of the paper that `coverOf` gives for a tone. */
function cutLines(
  wanted: Plane,
  surface: Surface,
  angle: number,
  spacing: number,
  coverOf: (tone: number, line: number) => number,
): Stroke[] {
  const [cos, sin] = [Math.cos((-angle * Math.PI) / 180), Math.sin((-angle * Math.PI) / 180)];
  const push = findPush(surface, cos, sin);
  const { width, height } = wanted;
  const length = (Math.abs(cos) * width + Math.abs(sin) * height) / 2;
  const breadth = (Math.abs(sin) * width + Math.abs(cos) * height) / 2;
  const pushAt = (along: number, across: number): number =>
    sample(
      push,
      (width / 2 + along * cos - across * sin) / COARSE,
      (height / 2 + along * sin + across * cos) / COARSE,
    );
  const strokes: Stroke[] = [];
  const count = Math.ceil((breadth + 4 * RELIEF) / spacing);
  for (let line = -count; line <= count; line++) {
    let points: number[] = [];
    const lift = (): void => {
      if (points.length > STRIDE)
        strokes.push({ points: taper(Float32Array.from(points), 1, 1), opacity: 1 });
      points = [];
    };
    let across = line * spacing;
    for (let along = -length; along <= length; along += STEP) {
      // Newton's method, from where the line was a step ago.
      let steepness = 1;
      for (let round = along === -length ? -8 : 0; round < 2; round++) {
        const here = pushAt(along, across);
        steepness = Math.max(0.4, 1 + pushAt(along, across + 1) - here);
        across -= clamp((across + here - line * spacing) / steepness, -4, 4);
      }
      const x = width / 2 + along * cos - across * sin;
      const y = height / 2 + along * sin + across * cos;
      const slope = pushAt(along + 1, across) - pushAt(along, across);
      const gap = spacing / Math.sqrt(steepness * steepness + slope * slope);
      const thickness = isInside(wanted, x, y) ? gap * coverOf(sample(wanted, x, y), line) : 0;
      const phase = ((along + length) / FLICK_PERIOD + (line & 1) / 2) % 1;
      if (thickness > HAIRLINE * Math.max(0.25, phase))
        points.push(x, y, Math.max(HAIRLINE, thickness) / 2);
      else lift();
    }
    lift();
  }
  return strokes;
}

/** The tones at which each of four lines in turn is drawn, by a pen that cannot swell. */
const PLOTTED_FROM = [0.12, 0.5, 0.28, 0.68];

/** The main lines, and those that cross them in the shadows. */
export function engrave(
  wanted: Plane,
  flow: Flow,
  angle: number,
  isPlotted: boolean,
  { weight }: Hand,
): Stroke[][] {
  const spacing = SPACING * weight;
  const surface = {
    forms: blurredFlow(shrunkFlow(flow, COARSE), 2),
    relief: blurred(shrunk(wanted, COARSE), 2.2),
  };
  const crossing = (tone: number): number => 0.95 * Math.max(0, tone - CROSSED_FROM);
  const main = (tone: number): number =>
    Math.min(MOST_COVER, 1 - (1 - tone) / (1 - crossing(tone)));
  const plotted = (from: number) => (tone: number, line: number) =>
    +(tone > from + (1 - from) * PLOTTED_FROM[line & 3]);
  return isPlotted
    ? [
        cutLines(wanted, surface, angle, spacing / 2, plotted(0)),
        cutLines(wanted, surface, angle + 62, spacing / 2, plotted(CROSSED_FROM)),
      ]
    : [
        cutLines(wanted, surface, angle, spacing, main),
        cutLines(wanted, surface, angle + 62, spacing * 1.1, crossing),
      ];
}
