import { clamp } from '../../core/clamp.js';
import type { ResolvedWaveOptions } from './options.js';

const MIN_POINTS = 3;
export const MAX_POINTS = 8;
const MIN_CREST = 0.25;
/** Where a curve's two handles lie, in spans before the point that it ends at. */
const HANDLES = { first: 0.6, second: 0.4 };

export type ViewBox = [x: number, y: number, width: number, height: number];

/** Refills a layer's crests, from -1 to 1. They alternate in sign, so no edge comes out flat. */
export function rollCrests(crests: Float32Array, random: () => number, sign: number): void {
  for (let point = 0; point < MAX_POINTS; point++)
    crests[point] = (point % 2 ? sign : -sign) * (MIN_CREST + (1 - MIN_CREST) * random());
}

/**
 * Path data for a layer that is `progress` of the way, 0 to 1, through its sweep. It is filled
 * behind its edge as it comes in, and ahead of its edge as it leaves.
 */
export function layerPath(
  crests: Float32Array,
  progress: number,
  isLeaving: boolean,
  [x, y, width, height]: ViewBox,
  { numberPoints, waveAmplitude, from }: ResolvedWaveOptions,
): string {
  /** The depth of the side that the fill is attached to. A layer whose edge is there is empty. */
  const anchor = isLeaving ? 1 : 0;
  if (progress === anchor) return '';
  const spans = Math.round(clamp(numberPoints, MIN_POINTS, MAX_POINTS)) - 1;
  const middle = (1 - Math.cos(Math.PI * progress)) / 2;
  // At most the distance to the nearer side, so the edge stays in the box and never falls back.
  const swell = (middle * (1 - middle) * clamp(waveAmplitude, 0, 100) ** 0.5) / 10;
  const depthAt = (point: number): number => middle + crests[point] * swell;

  function at(point: number, depth: number): string {
    const along = point / spans;
    const inward = from === 'top' || from === 'left' ? depth : 1 - depth;
    const [across, down] = from === 'left' || from === 'right' ? [inward, along] : [along, inward];
    return `${+(x + across * width).toFixed(4)} ${+(y + down * height).toFixed(4)} `;
  }

  let data = `M${at(0, anchor)}L${at(0, depthAt(0))}`;
  // Both handles lie level with their points, so the curves join without a kink.
  for (let point = 1; point <= spans; point++) {
    const depth = depthAt(point);
    const handles =
      at(point - HANDLES.first, depthAt(point - 1)) + at(point - HANDLES.second, depth);
    data += `C${handles}${at(point, depth)}`;
  }
  return `${data}L${at(spans, anchor)}Z`;
}
