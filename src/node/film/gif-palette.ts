import { channels, type Rgba } from '../../core/color.js';
import { takePalette } from '../../effects/dither/picture-palette.js';

export interface GifPalette {
  colors: Rgba[];
  /** The place of the colour that stands for `color`. */
  indexOf: (color: Rgba) => number;
}

/** The 256th stands for transparency. */
const MAX_COLORS = 255;
/** Each colour costs three bytes, so a frame in which little has changed gets few. */
const PIXELS_PER_COLOR = 48;
const LEAST_COLORS = 8;
/** Colours that differ only past this many bits a channel get the same one of the palette. */
const KEY_BITS = 6;

/** The distinct colours of `pixels`, unless there are more than `most`. */
export function fewColors(pixels: Int32Array, most: number): Rgba[] | undefined {
  const seen = new Set<Rgba>();
  for (let at = 0; at < pixels.length && seen.size <= most; at++)
    if (pixels[at] !== pixels[at - 1]) seen.add(pixels[at]);
  return seen.size <= most ? [...seen] : undefined;
}

/** `colors` are in order of green, so the search spreads out from there until green alone is too far. */
function nearestIn(colors: number[][], [red, green, blue]: number[]): number {
  const middle = colors.findLastIndex((color) => color[1] <= green);
  let [best, least] = [0, Infinity];
  for (const step of [-1, 1]) {
    for (let at = step < 0 ? middle : middle + 1; colors[at]; at += step) {
      const byGreen = 4 * (colors[at][1] - green) ** 2;
      if (byGreen >= least) break;
      const distance = byGreen + 3 * (colors[at][0] - red) ** 2 + 2 * (colors[at][2] - blue) ** 2;
      if (distance < least) [best, least] = [at, distance];
    }
  }
  return best;
}

/** Returns a function that makes a palette for opaque pixels. Each palette holds until the next is made. */
export function createPaletteMaker(): (pixels: Int32Array) => GifPalette {
  const known = new Int16Array(1 << (3 * KEY_BITS));
  const dropped = 8 - KEY_BITS;
  const mask = (1 << KEY_BITS) - 1;
  return (pixels) => {
    const wanted = Math.max(LEAST_COLORS, Math.ceil(pixels.length / PIXELS_PER_COLOR));
    // A table's length is a power of two.
    const count = Math.min(MAX_COLORS, 2 ** Math.ceil(Math.log2(wanted)) - 1);
    const exact = fewColors(pixels, Math.min(MAX_COLORS, Math.max(count, 31)));
    if (exact) {
      const places = new Map(exact.map((color, index) => [color, index]));
      return { colors: exact, indexOf: (color) => places.get(color) as number };
    }
    const colors = takePalette(pixels, count).sort((a, b) => (a & 0xff00) - (b & 0xff00));
    const points = colors.map(channels);
    known.fill(-1);
    function indexOf(color: Rgba): number {
      const key =
        ((color >> dropped) & mask) |
        (((color >> (8 + dropped)) & mask) << KEY_BITS) |
        (((color >> (16 + dropped)) & mask) << (2 * KEY_BITS));
      return known[key] < 0 ? (known[key] = nearestIn(points, channels(color))) : known[key];
    }
    return { colors, indexOf };
  };
}
