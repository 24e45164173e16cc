import { channelSum, type Rgba } from '../../core/color.js';
import type { Atlas } from './atlas.js';

/** A tile and a character are compared in this many zones across, and as many down. */
export const SPLIT = 3;
const ZONES = SPLIT * SPLIT;

/** Characters are measured at this size, so the choice does not depend on the size they are drawn at. */
export const MEASURE_SIZE = 24;
export const MEASURE_CELL = { width: MEASURE_SIZE, height: MEASURE_SIZE };
/** Zones are this many px wide and high: thirds of a monospace character's body at that size. */
const ZONE_WIDTH = 4.5;
const ZONE_HEIGHT = 7;

/** Steps in which an edge's mean tone and its strength are told apart. */
const TONE_STEPS = 16;
const STRENGTH_STEPS = 8;
/** How much following an edge counts against having the right amount of ink. */
const SHAPE_WEIGHT = 1.4;

/** Three channels, times alpha. Whole numbers are much quicker, and there are nine for each tile. */
export const FULL_INK = 3 * 255 * 255;

/** How much ink a colour calls for, out of `FULL_INK`. */
export function inkWanted(color: Rgba, onLight: boolean): number {
  return channelSum(onLight ? ~color : color) * (color >>> 24);
}

/** Chooses characters by their ink. Tones run from 0 (none) to 1 (the pool's heaviest). */
export interface InkMatcher {
  byDensity(tone: number): number;
  /** `zones` holds colours in rows of `stride`, and the tile's first is at `top`. */
  byShape(zones: Int32Array, top: number, stride: number, onLight: boolean): number;
}

/** The ink in each zone of one character. What overhangs counts toward the outer zones. */
function measureZones({ width, height, left, top, coverage }: Atlas, character: number): number[] {
  const zones = new Array<number>(ZONES).fill(0);
  const zoneAt = (position: number, size: number): number =>
    1 + Math.max(-1, Math.min(1, Math.round((position + 0.5 - MEASURE_SIZE / 2) / size)));
  for (let y = 0, at = character * width * height; y < height; y++) {
    for (let x = 0; x < width; x++) {
      zones[zoneAt(top + y, ZONE_HEIGHT) * SPLIT + zoneAt(left + x, ZONE_WIDTH)] += coverage[at++];
    }
  }
  return zones;
}

/** How far a row of three zones lies from `mean`. */
function spreadOf(left: number, center: number, right: number, mean: number): number {
  return Math.abs(left - mean) + Math.abs(center - mean) + Math.abs(right - mean);
}

/** A bit for each zone of a row that is above `mean`. */
function above(left: number, center: number, right: number, mean: number): number {
  return +(left > mean) | (+(center > mean) << 1) | (+(right > mean) << 2);
}

export function createInkMatcher(atlas: Atlas, count: number): InkMatcher {
  const measured = Array.from({ length: count }, (_, character) => measureZones(atlas, character));
  const totals = measured.map((zones) => zones.reduce((sum, ink) => sum + ink));
  const lightest = Math.min(...totals);
  const range = Math.max(...totals) - lightest || 1;
  const tones = totals.map((total) => (total - lightest) / range);
  // Each character's zones less their mean, at unit length: its shape, apart from its weight.
  const shapes = new Float32Array(
    measured.flatMap((zones, character) => {
      const centred = zones.map((ink) => ink - totals[character] / ZONES);
      return centred.map((ink) => ink / (Math.hypot(...centred) || 1));
    }),
  );

  /** The best character for a tile whose inked zones are the bits of `pattern`. */
  function search(tone: number, pattern: number, strength: number): number {
    let best = 0;
    let bestScore = -Infinity;
    for (let character = 0; character < count; character++) {
      let fit = 0;
      for (let zone = 0; pattern >> zone; zone++) {
        fit += ((pattern >> zone) & 1) * shapes[character * ZONES + zone];
      }
      const score = SHAPE_WEIGHT * strength * fit - (tones[character] - tone) ** 2;
      if (score > bestScore) {
        best = character;
        bestScore = score;
      }
    }
    return best;
  }

  const ramp = new Uint16Array(256).map((_, level) => search(level / 255, 0, 0));
  const byDensity = (tone: number): number => ramp[(tone * 255 + 0.5) | 0];

  // Searching the pool for every tile would cost ten times the rest of a frame. A tile is boiled
  // down to its tone, which zones are above that, and by how much; each such case is searched once.
  const answers = new Int16Array((TONE_STEPS * STRENGTH_STEPS) << ZONES).fill(-1);
  function byShape(zones: Int32Array, top: number, stride: number, onLight: boolean): number {
    // Written out, as loops of three cost more than the work in them.
    const middle = top + stride;
    const bottom = middle + stride;
    const a = inkWanted(zones[top], onLight);
    const b = inkWanted(zones[top + 1], onLight);
    const c = inkWanted(zones[top + 2], onLight);
    const d = inkWanted(zones[middle], onLight);
    const e = inkWanted(zones[middle + 1], onLight);
    const f = inkWanted(zones[middle + 2], onLight);
    const g = inkWanted(zones[bottom], onLight);
    const h = inkWanted(zones[bottom + 1], onLight);
    const i = inkWanted(zones[bottom + 2], onLight);
    const total = a + b + c + d + e + f + g + h + i;
    const mean = (total / ZONES) | 0;
    const spread = spreadOf(a, b, c, mean) + spreadOf(d, e, f, mean) + spreadOf(g, h, i, mean);
    const tone = total * (1 / (ZONES * FULL_INK));
    // The spread of a hard edge is just under half the number of zones.
    const strength = (spread * ((2 * STRENGTH_STEPS) / (ZONES * FULL_INK))) | 0;
    if (!strength) return byDensity(tone);
    const pattern =
      above(a, b, c, mean) | (above(d, e, f, mean) << 3) | (above(g, h, i, mean) << 6);
    const level = (tone * TONE_STEPS) | 0;
    const key = ((level * STRENGTH_STEPS + strength) << ZONES) | pattern;
    if (answers[key] < 0) {
      answers[key] = search((level + 0.5) / TONE_STEPS, pattern, strength / STRENGTH_STEPS);
    }
    return answers[key];
  }

  return { byDensity, byShape };
}
