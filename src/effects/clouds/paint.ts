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
const OCTAVE = { zoom: 2.1, shiftX: 7, shiftY: 3, gain: 0.5 };
/** A bank's outline is a bell curve. Each `…Spread` is the most that chance adds. */
const BANK = {
  peak: 0.32,
  peakSpread: 0.36,
  height: 0.11,
  heightSpread: 0.13,
  width: 0.22,
  lowering: 0.16,
  drop: 0.006,
};
const PUFF = {
  count: 7,
  left: 0.19,
  spacing: 0.089,
  rise: 0.55,
  riseSpread: 0.7,
  radius: 0.025,
  radiusPerRise: 0.45,
  lift: 0.02,
  sink: 0.85,
};
/** Distances count for less across and below, which makes a puff wide and lets it reach the floor. */
const STRETCH = { across: 0.85, below: 0.5 };
/** The flat underside, and the zone above it in which vapour is softer and darker. */
const BASE = { overhang: 0.025, steepness: 1.3, zoneTop: 0.14, zoneHeight: 0.16, lumpiness: 0.025 };
/** The slow noise that bends the whole cloud. Its strength grows with the cloud's `range`. */
const PUSH = { x: 0.075, y: 0.034, wavesX: 3, wavesY: 4, wavesDown: 6, offsetY: 20, octaves: 3 };
const PUSH_BY_RANGE = { least: 80, perStep: 3, most: 380 };
// Below, `…Torn` applies as far as the cloud is torn, and `…Low` as far as a point is in the base.
/** The quick noise that roughens it. `drag` is how much of the push it follows. */
const BILLOW = {
  mean: 0.35,
  wavesAcross: 7,
  wavesDown: 8,
  octaves: 5,
  drag: 0.15,
  dragTorn: 0.25,
  depth: 0.026,
  depthTorn: 0.02,
  calmLow: 0.45,
  reach: 0.035,
  reachTorn: 0.045,
};
const EDGE = {
  softness: 0.018,
  softnessLow: 0.03,
  softnessTorn: 0.085,
  softnessPerBank: 0.004,
  bias: 0.25,
  thinTorn: 0.5,
};
/** What darkens a point, from 0 to 1, and how far up the vapour that shades it is looked for. */
const DARK = {
  least: 0.07,
  shadow: 0.4,
  base: 0.68,
  baseTorn: 0.35,
  relief: 0.3,
  reliefLow: 0.19,
  reliefTorn: 0.6,
  frontCover: 0.72,
  shadowReach: 0.07,
  reliefReach: 0.02,
};
/** How quickly vapour fades in from the bitmap's edges. */
const MARGIN = { steepness: 9, vertical: 1.5 };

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
  for (let octave = 0, weight = 1; octave < octaves; octave++, weight *= OCTAVE.gain) {
    sum += weight * noise(x, y);
    x = x * OCTAVE.zoom + OCTAVE.shiftX;
    y = y * OCTAVE.zoom + OCTAVE.shiftY;
  }
  return sum;
}

/** A row of puffs on the cloud's floor. Banks further forward are lower. */
function layOutBank(random: () => number, bank: number): Puff[] {
  const peak = BANK.peak + BANK.peakSpread * random();
  const height = (BANK.height + BANK.heightSpread * random()) * (1 - bank * BANK.lowering);
  return Array.from({ length: PUFF.count }, (_, index) => {
    const x = PUFF.left + (index + random()) * PUFF.spacing;
    const bell = Math.exp(-(((x - peak) / BANK.width) ** 2));
    const rise = height * bell * (PUFF.rise + PUFF.riseSpread * random());
    const radius = PUFF.radius + rise * PUFF.radiusPerRise;
    const y = FLOOR - PUFF.lift - rise + radius * PUFF.sink + bank * BANK.drop;
    return { x, y, radius };
  });
}

/** How far a point lies inside a bank; negative outside. Puffs reach down to the floor. */
function depthIn(puffs: Puff[], x: number, y: number): number {
  let deepest = -1;
  for (const puff of puffs) {
    const across = (x - puff.x) * STRETCH.across;
    const down = y < puff.y ? y - puff.y : (y - puff.y) * STRETCH.below;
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
  const billow: Noise = (x, y) => Math.abs(noise(x, y)) - BILLOW.mean;
  const push =
    ((PUSH_BY_RANGE.least + PUSH_BY_RANGE.perStep * cloud.range) / PUSH_BY_RANGE.most) ** 2;
  const torn = (cloud.range / 100) ** 2;
  const drag = BILLOW.drag + BILLOW.dragTorn * torn;
  const billowReach = BILLOW.reach + BILLOW.reachTorn * torn;
  const billowDepth = BILLOW.depth + BILLOW.depthTorn * torn;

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
  const far = rateFor(DARK.shadowReach);
  const near = rateFor(DARK.reliefReach);

  const pushX = new Float32Array(KNOTS + 2);
  const pushY = new Float32Array(KNOTS + 2);
  const depths = new Float32Array(BANKS);

  // A function of its own, as engines optimise loops in a generator less well.
  function paintRow(row: number): void {
    const y = row / width;
    for (let knot = 0; knot <= KNOTS + 1; knot++) {
      const across = knot / KNOTS;
      const down = y * PUSH.wavesDown;
      pushX[knot] = push * PUSH.x * fractal(noise, across * PUSH.wavesX, down, PUSH.octaves);
      pushY[knot] =
        push * PUSH.y * fractal(noise, across * PUSH.wavesY + PUSH.offsetY, down, PUSH.octaves);
    }
    for (let column = 0; column < width; column++) {
      const x = column / width;
      const u = x + between(pushX, x * KNOTS);
      const v = y + between(pushY, x * KNOTS);
      const aboveBase = (FLOOR + BASE.overhang - v) * BASE.steepness;
      let deepest = -1;
      for (let bank = 0; bank < BANKS; bank++) {
        depths[bank] = Math.min(depthIn(banks[bank], u, v), aboveBase);
        deepest = Math.max(deepest, depths[bank]);
      }
      // Billows are dear, and can add no vapour this far out.
      if (deepest < -billowReach) continue;
      const billowX = (x + (u - x) * drag) * BILLOW.wavesAcross;
      const billowY = (y + (v - y) * drag) * BILLOW.wavesDown;
      const lumps = fractal(billow, billowX, billowY, BILLOW.octaves);
      const lumpsAbove = reliefs[column] + (lumps - reliefs[column]) * near;
      reliefs[column] = lumpsAbove;
      const relief = lumps - lumpsAbove;
      const low = smoothstep((v - FLOOR + BASE.zoneTop - lumps * BASE.lumpiness) / BASE.zoneHeight);
      const softness = EDGE.softness + EDGE.softnessLow * low + EDGE.softnessTorn * torn;
      const roughness = lumps * billowDepth * (1 - BILLOW.calmLow * low);
      const baseShade = low * low * (DARK.base - DARK.baseTorn * torn);
      const highlight =
        relief * (DARK.relief - DARK.reliefLow * low) * (1 - DARK.reliefTorn * torn);

      let alpha = 0;
      let shade = 0;
      let weight = 0;
      for (let bank = 0; bank < BANKS; bank++) {
        const inside = depths[bank] + roughness;
        const density = smoothstep(inside / (softness + bank * EDGE.softnessPerBank) + EDGE.bias);
        const at = bank * width + column;
        // Light scatters sideways too, which keeps shadows from running down as streaks.
        const left = column > 0 ? at - 1 : at;
        const beside = (shadows[left] + shadows[at]) / 2;
        shadows[at] = beside + (density - beside) * far;
        // A bank's shading lets some of that behind it through, which keeps their borders soft.
        const cover = density * (bank ? DARK.frontCover : 1);
        const dark = DARK.least + shadows[at] ** 2 * DARK.shadow + baseShade - highlight;
        shade += (dark - shade) * cover;
        weight += (1 - weight) * cover;
        alpha += (1 - alpha) * density * (1 - EDGE.thinTorn * torn * torn);
      }
      if (!alpha) continue;
      // Whatever the noise does, nothing reaches the bitmap's edge.
      const toEdge = Math.min(x, 1 - x, y * MARGIN.vertical, (ASPECT - y) * MARGIN.vertical);
      const margin = smoothstep(toEdge * MARGIN.steepness);
      const color = ramp[Math.round(clamp(shade / weight, 0, 1) * SHADES)];
      pixels[row * width + column] = rgba(color[0], color[1], color[2], color[3] * alpha * margin);
    }
  }

  for (let row = 0; row < height; row++) yield paintRow(row);
}
