import type { Atlas } from './atlas.js';

/** A tile and a character are compared in this many zones across, and as many down. */
export const SPLIT = 3;
const ZONES = SPLIT * SPLIT;

/** Characters are measured at this size, so the choice does not depend on the size they are drawn at. */
export const MEASURE_SIZE = 24;
/** Zones are this many px wide and high: thirds of a monospace character's body at that size. */
const ZONE_WIDTH = 4.5;
const ZONE_HEIGHT = 7;

/** Steps in which an edge's mean tone and its strength are told apart. */
const TONE_STEPS = 16;
const STRENGTH_STEPS = 8;
/** How much following an edge counts against having the right amount of ink. */
const SHAPE_WEIGHT = 1.4;

/** Chooses characters by their ink. Tones run from 0 (none) to 1 (the pool's heaviest). */
export interface InkMatcher {
  byDensity(tone: number): number;
  /** `zones` holds the tone of each zone of a tile, row by row. */
  byShape(zones: Float32Array): number;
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
  function byShape(zones: Float32Array): number {
    let tone = 0;
    for (let zone = 0; zone < ZONES; zone++) tone += zones[zone];
    tone /= ZONES;
    let pattern = 0;
    let spread = 0;
    for (let zone = 0; zone < ZONES; zone++) {
      pattern |= +(zones[zone] > tone) << zone;
      spread += Math.abs(zones[zone] - tone);
    }
    // The spread of a hard edge is just under half the number of zones.
    const strength = ((spread / ZONES) * 2 * STRENGTH_STEPS) | 0;
    if (!strength) return byDensity(tone);
    const level = (tone * TONE_STEPS) | 0;
    const key = ((level * STRENGTH_STEPS + strength) << ZONES) | pattern;
    if (answers[key] < 0) {
      answers[key] = search((level + 0.5) / TONE_STEPS, pattern, strength / STRENGTH_STEPS);
    }
    return answers[key];
  }

  return { byDensity, byShape };
}
