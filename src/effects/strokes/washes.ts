// Watercolour can only darken, so it is laid in glazes, from broad and pale to small and dark. Each
// glaze takes a share of the colour that is still missing, and cuts it into washes of like colour.
import { clamp } from '../../core/clamp.js';
import { createRandom } from '../../core/random.js';
import type { Hand } from './outlines.js';
import { blurred, createPlane, indexAt, type Plane, shrunk, smoothStep } from './plane.js';
import { findRegions, type Region } from './regions.js';
import { simplified, smooth, STRIDE } from './stroke.js';
import { liftFor, type Tones } from './tones.js';

/** A place in a wash, with the optical density there of red, green and blue. */
export interface WashStop {
  x: number;
  y: number;
  density: number[];
}

/** One shape of paint, in the pixels of the traced picture. */
export interface Wash {
  /** Closed lines, filled by the even-odd rule. The third number of a point is half the width of the dark rim. */
  rings: Float32Array[];
  /** Its colour runs evenly from the one to the other. */
  stops: [WashStop, WashStop];
  /** 0 for the first glaze, which is laid on wet paper and so has no edges. */
  glaze: number;
}

/** How much denser a wash is along its edge, where pigment gathers as it dries. */
export const RIM = 0.55;
/** How far the first glaze spreads, in px. */
export const WET_BLUR = 7;

const COARSE = 2;
/** `blur` and `stray` are in px, `least` is the smallest area, and `from` the least density worth a wash. */
const GLAZES = [
  { blur: 12, colors: 12, share: 0.52, stray: 18, least: 400, from: 0.02 },
  { blur: 6, colors: 5, share: 0.62, stray: 6, least: 500, from: 0.06 },
  { blur: 2.6, colors: 5, share: 0.8, stray: 2.6, least: 110, from: 0.13 },
  { blur: 1.2, colors: 4, share: 1, stray: 0.8, least: 20, from: 0.27 },
];
export const GLAZE_COUNT = GLAZES.length;
const SATURATION = 1.75;
const SPATTERS = 26;

/** The lightest that the darkest paint is, in red, green and blue. Painters mix their darks from blue, and never use black. */
const DARKEST = [0.2, 0.21, 0.3];
/** A pigment takes some of every colour of light, so none is as loud as a screen's. */
const IMPURITY = 0.08;
/** How far the mixture wanders from the photo's colour, as a share of its density. */
const MINGLING = 0.15;

/** The paint that the picture asks for: lighter and purer than the photo, and thinner away from the subject. */
function findPaint({ colors, light }: Tones, strength: number, hand: Hand): Plane[] {
  const [grey, interest, margin, ...channels] = [light, hand.interest, hand.margin, ...colors].map(
    (plane) => shrunk(plane, COARSE),
  );
  const { values: around } = blurred(grey, 5);
  const lift = liftFor(grey, interest, 0.66);
  const paint = channels.map(() => createPlane(grey));
  for (let at = 0; at < around.length; at++) {
    const [x, y] = [at % grey.width, Math.floor(at / grey.width)];
    const tone = grey.values[at];
    const lifted = clamp(tone + 0.4 * (tone - around[at]), 0, 1) ** lift;
    const [red, green, blue] = [
      channels[0].values[at],
      channels[1].values[at],
      channels[2].values[at],
    ];
    // Dull colours are brightened, and loud ones calmed.
    const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
    const purity =
      (SATURATION / (1 + 1.1 * chroma)) * Math.min(1.5, (lifted + 0.05) / (tone + 0.05));
    const water = (0.66 + 0.34 * interest.values[at]) * (0.3 + 0.7 * margin.values[at] ** 2);
    const warmth = MINGLING * hand.noise(x / 80 + 11, y / 80);
    const brightest = lifted + (Math.max(red, green, blue) - tone) * purity;
    // All three channels are held down alike, or an orange would turn green.
    const gain = (1.03 * (1 - IMPURITY * chroma)) / Math.max(1, brightest);
    for (let channel = 0; channel < 3; channel++) {
      const color = clamp(gain * (lifted + (channels[channel].values[at] - tone) * purity), 0, 1);
      const density = -Math.log(DARKEST[channel] + (1 - DARKEST[channel]) * color);
      paint[channel].values[at] = strength * water * density * (1 + warmth * (channel - 1));
    }
  }
  return paint;
}

/** Labels each pixel with the nearest of `count` colours, found by k-means, or with 0 for no paint. */
function sortByColor(
  planes: Plane[],
  count: number,
  from: number,
  random: () => number,
): Uint8Array {
  // Roots, as the eye tells pale colours apart better than deep ones.
  const [red, green, blue] = planes.map(
    (plane) => createPlane(plane, (at) => Math.sqrt(Math.max(0, plane.values[at]))).values,
  );
  const isPainted = (at: number): boolean =>
    red[at] ** 2 + green[at] ** 2 + blue[at] ** 2 > 3 * from;
  const some = Array.from({ length: 2500 }, () => Math.floor(random() * red.length)).filter(
    isPainted,
  );
  const labels = new Uint8Array(red.length);
  if (!some.length) return labels;
  let means = some.slice(0, count).map((at) => [red[at], green[at], blue[at]]);
  function nearest(at: number): number {
    let best = 0;
    for (let index = 0, least = Infinity; index < means.length; index++) {
      const mean = means[index];
      const square =
        (red[at] - mean[0]) ** 2 + (green[at] - mean[1]) ** 2 + (blue[at] - mean[2]) ** 2;
      if (square >= least) continue;
      least = square;
      best = index;
    }
    return best;
  }
  for (let round = 0; round < 6; round++) {
    const groups = means.map((): number[] => []);
    for (const at of some) groups[nearest(at)].push(at);
    means = groups
      .filter(({ length }) => length)
      .map((group) =>
        [red, green, blue].map(
          (values) => group.reduce((sum, at) => sum + values[at], 0) / group.length,
        ),
      );
  }
  for (let at = 0; at < labels.length; at++) if (isPainted(at)) labels[at] = nearest(at) + 1;
  return labels;
}

/** The even run of colour that fits a region best, by least squares. It is taken out of `missing`. */
function gradeWash(pixels: number[], missing: Plane[], share: number): Wash['stops'] {
  const [{ width }] = missing;
  const meanOf = (valueAt: (at: number) => number): number =>
    pixels.reduce((sum, at) => sum + valueAt(at), 0) / pixels.length;
  const [x, y] = [meanOf((at) => at % width), meanOf((at) => Math.floor(at / width))];
  const depth = (at: number): number =>
    missing[0].values[at] + missing[1].values[at] + missing[2].values[at];
  const angle = Math.atan2(
    meanOf((at) => (Math.floor(at / width) - y) * depth(at)),
    meanOf((at) => ((at % width) - x) * depth(at)),
  );
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const along = (at: number): number =>
    ((at % width) - x) * cos + (Math.floor(at / width) - y) * sin;
  const variance = meanOf((at) => along(at) ** 2) + 1;
  const reach = 1.6 * Math.sqrt(variance);
  const ends = missing.map(({ values }) => {
    const mean = meanOf((at) => values[at]);
    const rise = (reach * meanOf((at) => along(at) * values[at])) / variance;
    const [first, last] = [mean - rise, mean + rise].map((value) => share * Math.max(0, value));
    for (const at of pixels)
      values[at] -= first + (last - first) * clamp((along(at) / reach + 1) / 2, 0, 1);
    return [first, last];
  });
  const stopAt = (side: number): WashStop => ({
    x: COARSE * (x + 0.5 + side * reach * cos),
    y: COARSE * (y + 0.5 + side * reach * sin),
    density: ends.map((end) => end[+(side > 0)]),
  });
  return [stopAt(-1), stopAt(1)];
}

/** Each wash gets an edge of its own, so neighbours overlap in places and leave bare paper in others. */
function edgesOf({ rings }: Region, stray: number, { noise, random }: Hand): Float32Array[] {
  const row = 60 * random();
  return rings
    .filter(({ length }) => length > 24)
    .map((ring) => {
      const points = new Float32Array((ring.length / 2 + 1) * STRIDE);
      for (let at = 0; at < points.length; at += STRIDE) {
        const corner = ((2 * at) / STRIDE) % ring.length;
        points.set([COARSE * ring[corner], COARSE * ring[corner + 1]], at);
      }
      smooth(points, 2);
      for (let at = 0; at < points.length; at += STRIDE) {
        const [x, y] = [points[at], points[at + 1]];
        const wander = (shift: number): number =>
          stray * noise(x / 45 + shift, y / 45) + 0.45 * noise(x / 7 + shift, y / 7);
        points.set([x + wander(row), y + wander(row + 9), 0.6], at);
      }
      return simplified(points, 0.45);
    });
}

/** Drops that flew from the brush, in a few clusters near the sides. */
function spatter(paint: Plane[], { random, margin, looseness }: Hand): Wash[] {
  const drops: Wash[] = [];
  let [x, y] = [0, 0];
  for (let drop = 0; drop < 2 * SPATTERS * looseness; drop++) {
    if (drop % 7 === 0) {
      const angle = 2 * Math.PI * random();
      const toSide = 0.45 / Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
      x = margin.width * (0.5 + toSide * Math.cos(angle));
      y = margin.height * (0.5 + toSide * Math.sin(angle));
    }
    const at = indexAt(paint[0], x / COARSE, y / COARSE);
    const density = paint.map(({ values }) => 0.8 * values[at]);
    const stop = { x: x + 70 * (random() - 0.5), y: y + 70 * (random() - 0.5), density };
    const radius = 1 + 4.5 * random() ** 3;
    const corners = Array.from({ length: 12 }, (_, corner) => {
      const [angle, reach] = [(corner * Math.PI) / 6, radius * (0.9 + 0.2 * random())];
      return [stop.x + reach * Math.cos(angle), stop.y + reach * Math.sin(angle), 0.4];
    });
    const rings = [Float32Array.from([...corners, corners[0]].flat())];
    if (Math.max(...density) > 0.08)
      drops.push({ rings, stops: [stop, stop], glaze: GLAZE_COUNT - 1 });
  }
  return drops;
}

export function paintWashes(tones: Tones, strength: number, hand: Hand): Wash[] {
  const { noise, looseness } = hand;
  const missing = findPaint(tones, strength, hand);
  const { values: margin } = shrunk(hand.margin, COARSE);
  const [{ width }] = missing;
  // The drops take their colour before the glazes use it up.
  const drops = spatter(missing, hand);
  // Each glaze has its own series, so one wash more or less does not change all that follow it.
  const seed = hand.random();
  const washes = GLAZES.flatMap(({ blur, colors, share, stray, least, from }, glaze) => {
    const random = createRandom(seed, `glaze ${glaze}`);
    const [reach, row] = [(2 * looseness * stray) / COARSE, 60 * random()];
    const scale = 1 / (10 + 2 * stray);
    const sources = new Int32Array(margin.length);
    const amounts = createPlane(missing[0], (at) => {
      const [x, y] = [at % width, Math.floor(at / width)];
      const [across, down] = [noise(x * scale + row, y * scale), noise(x * scale, y * scale + row)];
      sources[at] = indexAt(missing[0], x + reach * across, y + reach * down);
      // An uneven load of the brush, which also gives an even area some edges.
      const load = 1 + 0.2 * noise(x / 55 + row, y / 55 + row);
      return margin[at] > 0.3 + 0.17 * glaze + 0.25 * across ? load : 0;
    });
    const seen = missing.map((plane) => {
      const { values } = blurred(plane, blur / COARSE);
      // Dark paint must not flood the lights beside it.
      const { values: near } = blurred(plane, 1);
      return createPlane(
        plane,
        (at) => amounts.values[at] * Math.min(values[sources[at]], 1.5 * near[at] + 0.1),
      );
    });
    const labels = sortByColor(seen, colors, from * strength, random);
    return findRegions(labels, missing[0], least / COARSE ** 2).map((region) => ({
      rings: edgesOf(region, looseness * Math.min(4, stray), { ...hand, random }),
      stops: gradeWash(
        region.pixels,
        missing,
        share * (1 + 0.2 * noise(region.pixels[0] / width / 30, row)),
      ),
      glaze,
    }));
  });
  return [...washes.filter(({ rings }) => rings.length), ...drops];
}

/** When, from 0 to 1 of the time for painting, the water reaches a place. It spreads from the middle. */
export function wettedAt(x: number, y: number): number {
  return smoothStep(-0.15, 0.85, Math.hypot(x - 0.48, y - 0.42));
}
