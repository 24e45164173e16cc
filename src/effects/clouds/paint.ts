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

type Puff = [x: number, y: number, radius: number];

function smoothstep(value: number): number {
  const share = clamp(value, 0, 1);
  return share * share * (3 - 2 * share);
}

function between(values: Float32Array, place: number): number {
  const at = Math.floor(place);
  return values[at] + (values[at + 1] - values[at]) * (place - at);
}

function fractal(noise: Noise, x: number, y: number, octaves: number, gain: number): number {
  let sum = 0;
  for (let octave = 0, weight = 1; octave < octaves; octave++, weight *= gain) {
    sum += weight * noise(x, y);
    x = x * 2.1 + 7;
    y = y * 2.1 + 3;
  }
  return sum;
}

/** A row of puffs on the cloud's floor. Banks further forward are lower. */
function heapUp(random: () => number, bank: number): Puff[] {
  const peak = 0.32 + 0.36 * random();
  const height = (0.11 + 0.13 * random()) * (1 - bank * 0.16);
  return Array.from({ length: 7 }, (_, index) => {
    const x = 0.19 + (index + random()) * 0.089;
    const rise = height * Math.exp(-(((x - peak) / 0.22) ** 2)) * (0.55 + 0.7 * random());
    const radius = 0.025 + rise * 0.45;
    return [x, FLOOR - 0.02 - rise + radius * 0.85 + bank * 0.006, radius];
  });
}

/** How far a point lies inside a bank; negative outside. Puffs reach down to the floor. */
function depthIn(puffs: Puff[], x: number, y: number): number {
  let deepest = -1;
  for (const puff of puffs) {
    const across = (x - puff[0]) * 0.85;
    const down = y < puff[1] ? y - puff[1] : (y - puff[1]) * 0.5;
    deepest = Math.max(deepest, puff[2] - Math.sqrt(across * across + down * down));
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
  const banks = Array.from({ length: BANKS }, (_, bank) => heapUp(shape, bank));
  const noise = createSimplex(createRandom(cloud.seed, `noise ${Math.round(cloud.range)}`));
  const billow: Noise = (x, y) => Math.abs(noise(x, y)) - 0.35;
  const push = ((80 + 3 * cloud.range) / 380) ** 2;
  const torn = (cloud.range / 100) ** 2;
  const drag = 0.15 + 0.25 * torn;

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
  const [far, near] = [0.07, 0.02].map((reach) => 1 - Math.exp(-1 / (width * reach)));

  const [pushX, pushY, depths] = [KNOTS + 2, KNOTS + 2, BANKS].map(
    (size) => new Float32Array(size),
  );

  // A function of its own, as engines optimise loops in a generator less well.
  function paintRow(row: number): void {
    const y = row / width;
    for (let knot = 0; knot <= KNOTS + 1; knot++) {
      pushX[knot] = push * 0.075 * fractal(noise, (knot / KNOTS) * 3, y * 6, 3, 0.5);
      pushY[knot] = push * 0.034 * fractal(noise, (knot / KNOTS) * 4 + 20, y * 6, 3, 0.5);
    }
    for (let column = 0; column < width; column++) {
      const x = column / width;
      const u = x + between(pushX, x * KNOTS);
      const v = y + between(pushY, x * KNOTS);
      let deepest = -1;
      for (let bank = 0; bank < BANKS; bank++) {
        depths[bank] = Math.min(depthIn(banks[bank], u, v), (FLOOR + 0.025 - v) * 1.3);
        deepest = Math.max(deepest, depths[bank]);
      }
      // Billows are dear, and can add no vapour this far out.
      if (deepest < -0.035 - 0.045 * torn) continue;
      const lumps = fractal(billow, (x + (u - x) * drag) * 7, (y + (v - y) * drag) * 8, 5, 0.5);
      const relief = lumps - (reliefs[column] += (lumps - reliefs[column]) * near);
      const low = smoothstep((v - FLOOR + 0.14 - lumps * 0.025) / 0.16);
      const softness = 0.018 + 0.03 * low + 0.085 * torn;

      let alpha = 0;
      let shade = 0;
      let weight = 0;
      for (let bank = 0; bank < BANKS; bank++) {
        const inside = depths[bank] + lumps * (0.026 + 0.02 * torn) * (1 - 0.45 * low);
        const density = smoothstep(inside / (softness + bank * 0.004) + 0.25);
        const at = bank * width + column;
        // Light scatters sideways too, which keeps shadows from running down as streaks.
        const beside = (shadows[at - +(column > 0)] + shadows[at]) / 2;
        shadows[at] = beside + (density - beside) * far;
        // A bank's shading lets some of that behind it through, which keeps their borders soft.
        const cover = density * (bank ? 0.72 : 1);
        const dark =
          0.07 +
          shadows[at] ** 2 * 0.4 +
          low * low * (0.68 - 0.35 * torn) -
          relief * (0.3 - 0.19 * low) * (1 - 0.6 * torn);
        shade += (dark - shade) * cover;
        weight += (1 - weight) * cover;
        alpha += (1 - alpha) * density * (1 - 0.5 * torn * torn);
      }
      if (!alpha) continue;
      // Whatever the noise does, nothing reaches the bitmap's edge.
      const margin = smoothstep(Math.min(x, 1 - x, y * 1.5, (ASPECT - y) * 1.5) * 9);
      const color = ramp[Math.round(clamp(shade / weight, 0, 1) * SHADES)];
      pixels[row * width + column] = rgba(color[0], color[1], color[2], color[3] * alpha * margin);
    }
  }

  for (let row = 0; row < height; row++) yield paintRow(row);
}
