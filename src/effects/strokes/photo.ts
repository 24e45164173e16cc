import { clamp } from '../../core/clamp.js';
import { findContours } from './contours.js';
import { engrave } from './engraving.js';
import { blurredFlow, directionsOf, findFlow } from './flow.js';
import { hatch } from './hatching.js';
import type { StrokesOptions } from './options.js';
import { nearestFirst, pulled, type Stage } from './order.js';
import { drawOutlines, type Hand } from './outlines.js';
import type { Plane } from './plane.js';
import type { Stroke } from './stroke.js';
import { findShade, type Tones } from './tones.js';

type PhotoOptions = Pick<
  StrokesOptions,
  'outlines' | 'shading' | 'darkness' | 'angle' | 'tool' | 'plotter'
>;

/** Each stage's part of the time. */
const TIMES = { guides: 0.5, main: 2.2, details: 1.8, shading: 5.5 };
/** The blur, in px, of the flow that contours follow, and the least flow that has a direction. */
const [EDGE_BLUR, LEAST_FLOW] = [2.4, 0.0001];
/**
 * From shade to ink: the light that the subject's middle tone is moved toward, the shade up to which
 * the paper stays bare, and the curve from there on. A sketch leaves more out than an engraving.
 */
const CURVES = {
  hatching: { middle: 0.62, bare: 0.06, exponent: 1.3, gain: 1.08 },
  engraving: { middle: 0.58, bare: 0, exponent: 1.15, gain: 1 },
};
const MOST_INK = 0.96;

/** From 0 to 1: how much of the paper the shading should hide. */
function findWanted(
  light: Plane,
  shading: keyof typeof CURVES,
  darkness: number,
  { interest, margin }: Hand,
): Plane {
  const { middle, bare, exponent, gain } = CURVES[shading];
  const wanted = findShade(light, interest, middle);
  const { values } = wanted;
  for (let at = 0; at < values.length; at++) {
    const tone = Math.max(0, (values[at] - bare) / (1 - bare)) ** exponent;
    values[at] = clamp(darkness * gain * tone, 0, MOST_INK) * margin.values[at];
  }
  return wanted;
}

/** A photo's strokes, in an artist's order: main outlines, then details, then shading. */
export function drawPhoto(tones: Tones, options: PhotoOptions, hand: Hand): Stage[] {
  const { light } = tones;
  const { shading, angle, plotter } = options;
  const flow = findFlow(tones.colors);
  const fine = directionsOf(blurredFlow(flow, EDGE_BLUR), angle, LEAST_FLOW);
  const contours = options.outlines ? findContours(tones, fine) : [];
  const { guides, main, details } = drawOutlines(contours, options.outlines, hand);
  // Each stage starts where a face is likeliest to be.
  const inOrder = (groups: Stroke[][]): Stroke[] =>
    nearestFirst(groups, light, [light.width / 2, light.height * 0.4]);
  const stageOf = (lines: Stroke[], time: number): Stage => [
    inOrder(lines.map((line) => [pulled(line)])),
    time,
  ];
  const outlines = [
    // A plotter could not draw them faintly.
    stageOf(plotter ? [] : guides, TIMES.guides),
    stageOf(main, TIMES.main),
    stageOf(details, TIMES.details),
  ];
  if (shading === 'none') return outlines;

  const wanted = findWanted(light, shading, options.darkness, hand);
  const isPencil = options.tool === 'pencil' && !plotter;
  const layers =
    shading === 'engraving'
      ? engrave(wanted, flow, angle, plotter, hand)
      : hatch({ wanted, flow, fine, drawn: [...main, ...details], angle, isPencil }, hand).map(
          inOrder,
        );
  return [...outlines, ...layers.map((layer): Stage => [layer, TIMES.shading / layers.length])];
}
