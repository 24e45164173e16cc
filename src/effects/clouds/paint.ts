import { clamp } from '../../core/clamp.js';
import { rgba } from '../../core/color.js';
import { createRandom } from '../../core/random.js';
import { createSimplex, type Noise } from '../simplex.js';
import { ASPECT, type Cloud } from './layout.js';
import { colorAt, type Palette } from './palette.js';

// Lengths are shares of the bitmap's width.
const BANKS = 4;
const FLOOR = 0.4;
const SHADES = 255;
/** The displacement is smooth, so a row needs it at only this many places. */
const KNOTS = 96;

/** Each octave is finer than the last, and shifted so that their lattices do not line up. */
const OCTAVE_ZOOM = 2.1;
const OCTAVE_SHIFT_X = 7;
const OCTAVE_SHIFT_Y = 3;
const OCTAVE_GAIN = 0.5;

/** A bank's outline is a bell curve. Each `_SPREAD` is the most that chance adds. */
const BANK_PEAK = 0.32;
const BANK_PEAK_SPREAD = 0.36;
const BANK_HEIGHT = 0.11;
const BANK_HEIGHT_SPREAD = 0.13;
const BANK_WIDTH = 0.22;
const BANK_LOWERING = 0.16;
const BANK_DROP = 0.006;

const PUFF_COUNT = 7;
const PUFF_LEFT = 0.19;
const PUFF_SPACING = 0.089;
const PUFF_RISE = 0.55;
const PUFF_RISE_SPREAD = 0.7;
const PUFF_RADIUS = 0.025;
const PUFF_RADIUS_PER_RISE = 0.45;
const PUFF_LIFT = 0.02;
const PUFF_SINK = 0.85;

/** Distances count for less across and below, which makes a puff wide and lets it reach the floor. */
const STRETCH_ACROSS = 0.85;
const STRETCH_BELOW = 0.5;

/** The flat underside, and the zone above it in which vapour is softer and darker. */
const BASE_OVERHANG = 0.025;
const BASE_STEEPNESS = 1.3;
const BASE_ZONE_TOP = 0.14;
const BASE_ZONE_HEIGHT = 0.16;
const BASE_LUMPINESS = 0.025;

/** The slow noise that bends the whole cloud. Its strength grows with the cloud's `range`. */
const PUSH_X = 0.075;
const PUSH_Y = 0.034;
const PUSH_WAVES_X = 3;
const PUSH_WAVES_Y = 4;
const PUSH_WAVES_DOWN = 6;
const PUSH_OFFSET_Y = 20;
const PUSH_OCTAVES = 3;

const PUSH_BY_RANGE_LEAST = 80;
const PUSH_BY_RANGE_PER_STEP = 3;
const PUSH_BY_RANGE_MOST = 380;

// Below, `_TORN` applies as far as the cloud is torn, and `_LOW` as far as a point is in the base.
/** The quick noise that roughens it. Its drag is how much of the push it follows. */
const BILLOW_MEAN = 0.35;
const BILLOW_WAVES_ACROSS = 7;
const BILLOW_WAVES_DOWN = 8;
const BILLOW_OCTAVES = 5;
const BILLOW_DRAG = 0.15;
const BILLOW_DRAG_TORN = 0.25;
const BILLOW_DEPTH = 0.026;
const BILLOW_DEPTH_TORN = 0.02;
const BILLOW_CALM_LOW = 0.45;
const BILLOW_REACH = 0.035;
const BILLOW_REACH_TORN = 0.045;

const EDGE_SOFTNESS = 0.018;
const EDGE_SOFTNESS_LOW = 0.03;
const EDGE_SOFTNESS_TORN = 0.085;
const EDGE_SOFTNESS_PER_BANK = 0.004;
const EDGE_BIAS = 0.25;
const EDGE_THIN_TORN = 0.5;

/** What darkens a point, from 0 to 1, and how far up the vapour that shades it is looked for. */
const DARK_LEAST = 0.07;
const DARK_SHADOW = 0.4;
const DARK_BASE = 0.68;
const DARK_BASE_TORN = 0.35;
const DARK_RELIEF = 0.3;
const DARK_RELIEF_LOW = 0.19;
const DARK_RELIEF_TORN = 0.6;
const DARK_FRONT_COVER = 0.72;
const DARK_SHADOW_REACH = 0.07;
const DARK_RELIEF_REACH = 0.02;

/** How quickly vapour fades in from the bitmap's edges. */
const MARGIN_STEEPNESS = 9;
const MARGIN_VERTICAL = 1.5;

interface Puff {
  x: number;
  y: number;
  radius: number;
}

function smoothstep(value: number): number {
  const share = clamp(value, 0, 1);
  return share * share * (3 - 2 * share);
}

function between(values: Float32Array, place: number): number {
  const at = Math.floor(place);
  return values[at] + (values[at + 1] - values[at]) * (place - at);
}

function fractal(noise: Noise, x: number, y: number, octaves: number): number {
  let sum = 0;
  for (let octave = 0, weight = 1; octave < octaves; octave++, weight *= OCTAVE_GAIN) {
    sum += weight * noise(x, y);
    x = x * OCTAVE_ZOOM + OCTAVE_SHIFT_X;
    y = y * OCTAVE_ZOOM + OCTAVE_SHIFT_Y;
  }
  return sum;
}

/** A row of puffs on the cloud's floor. Banks further forward are lower. */
function layOutBank(random: () => number, bank: number): Puff[] {
  const peak = BANK_PEAK + BANK_PEAK_SPREAD * random();
  const height = (BANK_HEIGHT + BANK_HEIGHT_SPREAD * random()) * (1 - bank * BANK_LOWERING);
  return Array.from({ length: PUFF_COUNT }, (_, index) => {
    const x = PUFF_LEFT + (index + random()) * PUFF_SPACING;
    const bell = Math.exp(-(((x - peak) / BANK_WIDTH) ** 2));
    const rise = height * bell * (PUFF_RISE + PUFF_RISE_SPREAD * random());
    const radius = PUFF_RADIUS + rise * PUFF_RADIUS_PER_RISE;
    const y = FLOOR - PUFF_LIFT - rise + radius * PUFF_SINK + bank * BANK_DROP;
    return { x, y, radius };
  });
}

/** How far a point lies inside a bank; negative outside. Puffs reach down to the floor. */
function depthIn(puffs: Puff[], x: number, y: number): number {
  let deepest = -1;
  for (const puff of puffs) {
    const across = (x - puff.x) * STRETCH_ACROSS;
    const down = y < puff.y ? y - puff.y : (y - puff.y) * STRETCH_BELOW;
    deepest = Math.max(deepest, puff.radius - Math.sqrt(across * across + down * down));
  }
  return deepest;
}

/**
 * Paints a cloud into `image`, pausing after each row. It is four soft banks, one before the other, displaced by
 * fractal noise and roughened by billows. Light falls from above, row by row, and is dimmed by the
 * vapour that it has passed, which is what lights the tops and shades the undersides.
 */
export function* paintCloud(cloud: Cloud, palette: Palette, image: ImageData): Generator<void> {
  const { width, height } = image;
  const pixels = new Int32Array(image.data.buffer, image.data.byteOffset, width * height);
  const shape = createRandom(cloud.seed, 'shape');
  const banks = Array.from({ length: BANKS }, (_, bank) => layOutBank(shape, bank));
  const noise = createSimplex(createRandom(cloud.seed, `noise ${Math.round(cloud.range)}`));
  const billow: Noise = (x, y) => Math.abs(noise(x, y)) - BILLOW_MEAN;
  const push =
    ((PUSH_BY_RANGE_LEAST + PUSH_BY_RANGE_PER_STEP * cloud.range) / PUSH_BY_RANGE_MOST) ** 2;
  const torn = (cloud.range / 100) ** 2;
  const drag = BILLOW_DRAG + BILLOW_DRAG_TORN * torn;
  const billowReach = BILLOW_REACH + BILLOW_REACH_TORN * torn;
  const billowDepth = BILLOW_DEPTH + BILLOW_DEPTH_TORN * torn;

  const haze = palette.background.length ? cloud.haze : 0;
  const air = haze ? colorAt(palette.background, clamp(cloud.y, 0, 1)) : [0, 0, 0];
  const ramp = Array.from({ length: SHADES + 1 }, (_, shade) =>
    colorAt(palette.clouds, shade / SHADES).map((value, channel) =>
      channel < 3 ? value + (air[channel] - value) * haze : value,
    ),
  );

  // For each bank and column, running means of what lies above: over a long way and a short one.
  const shadows = new Float32Array(BANKS * width);
  const reliefs = new Float32Array(width);
  const rateFor = (reach: number): number => 1 - Math.exp(-1 / (width * reach));
  const far = rateFor(DARK_SHADOW_REACH);
  const near = rateFor(DARK_RELIEF_REACH);

  const pushX = new Float32Array(KNOTS + 2);
  const pushY = new Float32Array(KNOTS + 2);
  const depths = new Float32Array(BANKS);

  // A function of its own, as engines optimise loops in a generator less well.
  function paintRow(row: number): void {
    const y = row / width;
    for (let knot = 0; knot <= KNOTS + 1; knot++) {
      const across = knot / KNOTS;
      const down = y * PUSH_WAVES_DOWN;
      pushX[knot] = push * PUSH_X * fractal(noise, across * PUSH_WAVES_X, down, PUSH_OCTAVES);
      pushY[knot] =
        push * PUSH_Y * fractal(noise, across * PUSH_WAVES_Y + PUSH_OFFSET_Y, down, PUSH_OCTAVES);
    }
    for (let column = 0; column < width; column++) {
      const x = column / width;
      const u = x + between(pushX, x * KNOTS);
      const v = y + between(pushY, x * KNOTS);
      const aboveBase = (FLOOR + BASE_OVERHANG - v) * BASE_STEEPNESS;
      let deepest = -1;
      for (let bank = 0; bank < BANKS; bank++) {
        depths[bank] = Math.min(depthIn(banks[bank], u, v), aboveBase);
        deepest = Math.max(deepest, depths[bank]);
      }
      // Billows are dear, and can add no vapour this far out.
      if (deepest < -billowReach) continue;
      const billowX = (x + (u - x) * drag) * BILLOW_WAVES_ACROSS;
      const billowY = (y + (v - y) * drag) * BILLOW_WAVES_DOWN;
      const lumps = fractal(billow, billowX, billowY, BILLOW_OCTAVES);
      const lumpsAbove = reliefs[column] + (lumps - reliefs[column]) * near;
      reliefs[column] = lumpsAbove;
      const relief = lumps - lumpsAbove;
      const low = smoothstep(
        (v - FLOOR + BASE_ZONE_TOP - lumps * BASE_LUMPINESS) / BASE_ZONE_HEIGHT,
      );
      const softness = EDGE_SOFTNESS + EDGE_SOFTNESS_LOW * low + EDGE_SOFTNESS_TORN * torn;
      const roughness = lumps * billowDepth * (1 - BILLOW_CALM_LOW * low);
      const baseShade = low * low * (DARK_BASE - DARK_BASE_TORN * torn);
      const highlight =
        relief * (DARK_RELIEF - DARK_RELIEF_LOW * low) * (1 - DARK_RELIEF_TORN * torn);

      let alpha = 0;
      let shade = 0;
      let weight = 0;
      for (let bank = 0; bank < BANKS; bank++) {
        const inside = depths[bank] + roughness;
        const density = smoothstep(inside / (softness + bank * EDGE_SOFTNESS_PER_BANK) + EDGE_BIAS);
        const at = bank * width + column;
        // Light scatters sideways too, which keeps shadows from running down as streaks.
        const left = column > 0 ? at - 1 : at;
        const beside = (shadows[left] + shadows[at]) / 2;
        shadows[at] = beside + (density - beside) * far;
        // A bank's shading lets some of that behind it through, which keeps their borders soft.
        const cover = density * (bank ? DARK_FRONT_COVER : 1);
        const dark = DARK_LEAST + shadows[at] ** 2 * DARK_SHADOW + baseShade - highlight;
        shade += (dark - shade) * cover;
        weight += (1 - weight) * cover;
        alpha += (1 - alpha) * density * (1 - EDGE_THIN_TORN * torn * torn);
      }
      if (!alpha) continue;
      // Whatever the noise does, nothing reaches the bitmap's edge.
      const toEdge = Math.min(x, 1 - x, y * MARGIN_VERTICAL, (ASPECT - y) * MARGIN_VERTICAL);
      const margin = smoothstep(toEdge * MARGIN_STEEPNESS);
      const color = ramp[Math.round(clamp(shade / weight, 0, 1) * SHADES)];
      pixels[row * width + column] = rgba(color[0], color[1], color[2], color[3] * alpha * margin);
    }
  }

  for (let row = 0; row < height; row++) yield paintRow(row);
}
