import { clamp } from '../../core/clamp.js';
import { luma } from '../../core/color.js';
import type { Frame } from '../../pipeline/frame.js';
import { fromLinear, TO_LINEAR } from '../linear-light.js';
import type { AdjustOptions } from './options.js';

/** What automatic levels do to an 8-bit value: a straight stretch, then a power. */
export interface Levels {
  gain: number;
  offset: number;
  power: number;
}

export const UNCHANGED: Levels = { gain: 1, offset: 0, power: 1 };
/** This share of the picture may go to pure black, and as much to white. */
const CLIPPED = 0.004;
const MAX_SAMPLES = 30_000;
/** The gain may pass 1 by this much for each level that the picture spans, so a flat one keeps its noise hidden. */
const GAIN_PER_LEVEL = 1 / 7;
/** The mean tone is moved part of the way here, and never so far that night turns into day. */
const MIDDLE = 0.47;
const MIDDLE_PULL = 0.5;
const POWER_RANGE = [0.72, 1.15] as const;
/**
 * A logo or a screenshot has the colours that it is meant to have. It lies on white or on nothing,
 * and between these shares of its pixels, or more, are just like the next.
 */
const [SOME_FLAT, ALL_FLAT] = [0.3, 0.5];
const WHITE = 250;
const SATURATION_TAKEN_BACK = 0.18;

function percentile(histogram: Float64Array, wanted: number): number {
  let level = 0;
  for (let seen = histogram[0]; seen < wanted && level < 255;) seen += histogram[++level];
  return level;
}

/** Measures the picture. Transparent pixels do not count. */
export function findLevels({ pixels }: Frame): Levels {
  const lumas = new Float64Array(256);
  const peaks = new Float64Array(256);
  const troughs = new Float64Array(256);
  // An odd stride does not keep to the same columns in a picture of even width.
  const stride = Math.ceil(pixels.length / MAX_SAMPLES) | 1;
  let total = 0;
  let flat = 0;
  let clear = 0;
  for (let at = 0; at < pixels.length; at += stride) {
    const pixel = pixels[at];
    const weight = pixel >>> 24;
    lumas[luma(pixel)] += weight;
    peaks[Math.max(pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255)] += weight;
    troughs[Math.min(pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255)] += weight;
    total += weight;
    if (pixel === pixels[at + 1]) flat += weight;
    if (!weight) clear++;
  }
  const lumaLow = percentile(lumas, total * CLIPPED);
  const lumaHigh = percentile(lumas, total * (1 - CLIPPED));
  if (lumaHigh <= lumaLow) return UNCHANGED;
  // By luma alone, the channels of a strong colour would be pushed far past black and white.
  const low = (lumaLow + percentile(troughs, total * CLIPPED)) / 2;
  const span = (lumaHigh + percentile(peaks, total * (1 - CLIPPED))) / 2 - low;

  const isBacked = lumaHigh >= WHITE || clear > 0;
  const likePhoto = isBacked ? clamp((ALL_FLAT - flat / total) / (ALL_FLAT - SOME_FLAT), 0, 1) : 1;
  const fullGain = Math.min(255 / span, 1 + (lumaHigh - lumaLow) * GAIN_PER_LEVEL);
  const gain = 1 + (fullGain - 1) * likePhoto;
  // Each end takes its share of the stretch, by how much room it has.
  const newLow = low - ((gain - 1) * span * low) / (255 - span || 1);
  const offset = newLow - low * gain;
  const mean =
    lumas.reduce((sum, count, level) => sum + count * clamp(level * gain + offset, 0, 255), 0) /
    (total * 255);
  const wanted = Math.log(mean + (MIDDLE - mean) * MIDDLE_PULL) / Math.log(mean);
  // The less range a picture has, the less it is like a photo, and the less its middle is moved.
  const power = 1 + (clamp(wanted || 1, ...POWER_RANGE) - 1) * ((gain * span) / 255) * likePhoto;
  return { gain, offset, power };
}

/** A stretch makes colours stronger as well as tones, by more than the eye expects. This takes some back. */
export function saturationAfter(
  { gain }: Levels,
  { autoLevels, saturation }: AdjustOptions,
): number {
  return saturation * gain ** (-SATURATION_TAKEN_BACK * autoLevels);
}

/** Bends tones from 0 to 1 into an S, or out of one. Black and white stay where they are. */
function applyContrast(tone: number, contrast: number): number {
  if (contrast < 0) return 0.5 + (tone - 0.5) * (1 + contrast);
  const steepness = 1 + contrast * 3;
  return tone ** steepness / (tone ** steepness + (1 - tone) ** steepness);
}

/** The new value for each old one, the same in every channel. */
export function toneCurve(
  { gain, offset, power }: Levels,
  options: AdjustOptions,
): Uint8ClampedArray {
  const { autoLevels, exposure, gamma, contrast } = options;
  return new Uint8ClampedArray(256).map((_, value) => {
    const levelled = 255 * clamp((value * gain + offset) / 255, 0, 1) ** power;
    let level = value + (levelled - value) * autoLevels;
    if (exposure) level = fromLinear(TO_LINEAR[Math.round(level)] * 2 ** exposure);
    return 255 * applyContrast((level / 255) ** (1 / gamma), contrast);
  });
}
