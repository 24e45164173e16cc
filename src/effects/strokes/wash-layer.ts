import { channels, type Rgba, rgba } from '../../core/color.js';
import { type Size, sizeAt } from '../../pipeline/frame.js';
import type { Noise } from '../simplex.js';
import type { Artwork } from './artwork.js';
import { createPlane, sample } from './plane.js';
import { BLOOM, WASHES_FROM } from './progress.js';
import { rasterizeWashes } from './wash-raster.js';
import { wettedAt } from './washes.js';

/** The paper and its paint, at any point of the drawing. */
export interface WashLayer {
  colors: Int32Array;
  /** Paints on or takes back, and reports each pixel that changes. */
  moveTo(progress: number, onChange: (at: number) => void): void;
}

/** Paint has no fine detail, so it is laid at no more than this many times the traced size. */
const MOST_SCALE = 1.4;
/** Densities are kept in a byte, in units of this many to 1. */
const UNIT = 80;
/** How much deeper the pigment lies in the paper's hollows. */
const GRANULATION = 0.16;
/** Time is cut into this many ticks, and a place takes `BLOOM` of them to reach its colour. */
const TICKS = 250;

const LIGHT_LEFT = /* @__PURE__ */ Float32Array.from({ length: 256 }, (_, density) =>
  Math.exp(-density / UNIT),
);

/** Gives the colour of paper under paint, of which `amount` 256ths are laid. */
function glazer(paper: Rgba): (densities: number, amount: number) => Rgba {
  const [red, green, blue, alpha] = channels(paper);
  const solid = alpha / 255;
  return (densities, amount) => {
    const r = LIGHT_LEFT[((densities & 255) * amount) >> 8];
    const g = LIGHT_LEFT[(((densities >> 8) & 255) * amount) >> 8];
    const b = LIGHT_LEFT[((densities >> 16) * amount) >> 8];
    if (alpha === 255) return rgba(red * r, green * g, blue * b, 255);
    // Where there is no paper, the paint is the most transparent colour that is right on white.
    const clear = Math.min(r, g, b);
    const cover = solid + (1 - solid) * (1 - clear);
    const [onPaper, alone] = [solid / (cover || 1), (255 * (1 - solid)) / (cover || 1)];
    return rgba(
      onPaper * red * r + alone * (r - clear),
      onPaper * green * g + alone * (g - clear),
      onPaper * blue * b + alone * (b - clear),
      255 * cover,
    );
  };
}

/** For each pixel, the densities of red, green and blue in its lowest three bytes. */
function findDensities(artwork: Artwork, size: Size, tooth: Int8Array, noise: Noise): Int32Array {
  const { width, height } = size;
  const laid = sizeAt(
    Math.max(8, Math.min(width, MOST_SCALE * artwork.width)),
    artwork.width / artwork.height,
  );
  laid.height = Math.max(2, laid.height);
  const [red, green, blue] = rasterizeWashes(artwork.washes, artwork, laid, noise);
  const densities = new Int32Array(width * height);
  for (let row = 0, at = 0; row < height; row++) {
    const y = ((row + 0.5) * laid.height) / height;
    for (let column = 0; column < width; column++, at++) {
      const x = ((column + 0.5) * laid.width) / width;
      const depth = UNIT * (1 - (GRANULATION * tooth[at]) / 127);
      densities[at] =
        Math.min(255, depth * sample(red, x, y)) |
        (Math.min(255, depth * sample(green, x, y)) << 8) |
        (Math.min(255, depth * sample(blue, x, y)) << 16);
    }
  }
  return densities;
}

/** The tick at which the water reaches each pixel. Its front is feathered. */
function findArrivals({ width, height }: Size, noise: Noise): Uint8Array {
  const across = 240;
  const down = Math.max(2, Math.min(4 * across, Math.round((across * height) / width)));
  const front = createPlane({ width: across, height: down }, (at) => {
    const [x, y] = [at % across, Math.floor(at / across)];
    const feathers =
      0.2 * noise(x / 60, y / 60) + 0.06 * noise(x / 15, y / 15) + 0.018 * noise(x / 3.5, y / 3.5);
    return wettedAt(x / across, y / down) + feathers;
  });
  const arrivals = new Uint8Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const time = sample(front, (x * across) / width, (y * down) / height);
      arrivals[at] = Math.max(0, Math.min(1, time)) * (1 - BLOOM) * TICKS;
    }
  }
  return arrivals;
}

/** With `isPlayed` it starts as bare paper, and without it as the finished painting. */
export function createWashLayer(
  artwork: Artwork,
  size: Size,
  { paper, tooth, noise }: { paper: Rgba; tooth: Int8Array; noise: Noise },
  isPlayed: boolean,
): WashLayer {
  const densities = findDensities(artwork, size, tooth, noise);
  const glaze = glazer(paper);
  if (!isPlayed)
    return { colors: densities.map((own) => glaze(own, 256)), moveTo: () => undefined };

  const colors = new Int32Array(densities.length).fill(glaze(0, 0));
  const arrivals = findArrivals(size, noise);
  // The paint comes at once but thin, and then deepens in steps too small to see. Between two
  // frames, most pixels are at the same step and need no work.
  const amountAt = (age: number): number =>
    age <= 0
      ? 0
      : age < 6
        ? 20 * age
        : Math.min(256, 124 + 6 * Math.floor((23 * age) / (BLOOM * TICKS)));
  let shown = 0;
  return {
    colors,
    moveTo(progress, onChange) {
      const tick = Math.round((TICKS * Math.max(0, progress - WASHES_FROM)) / (1 - WASHES_FROM));
      if (tick === shown) return;
      const changes = Int16Array.from({ length: 256 }, (_, arrival) =>
        amountAt(tick - arrival) === amountAt(shown - arrival) ? -1 : amountAt(tick - arrival),
      );
      shown = tick;
      for (let at = 0; at < arrivals.length; at++) {
        const amount = changes[arrivals[at]];
        if (amount < 0 || !densities[at]) continue;
        colors[at] = glaze(densities[at], amount);
        onChange(at);
      }
    },
  };
}
