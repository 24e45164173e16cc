import { luma, mix, type Rgba } from '../../core/color.js';
import type { PaintContext, Painter } from '../../pipeline/effect.js';
import type { Frame, Size } from '../../pipeline/frame.js';
import { portable } from '../../pipeline/portable.js';
import { createGrain } from '../grain.js';
import { blur } from './blur.js';
import { crop } from './crop.js';
import { findLevels, saturationAfter, toneCurve, UNCHANGED } from './levels.js';
import type { AdjustOptions } from './options.js';

/** The colours of the gradient map. */
type Context = PaintContext<Rgba[]>;

// Lengths are shares of the picture's width.
const CLARITY_RADIUS = 0.03;
const SHARPEN_RADIUS = 0.003;
const GRAINS_ACROSS = 720;
/** At a grain of 1, a tone strays by up to this share of the noise's own range. */
const GRAIN_DEPTH = 0.6;
/** With 1 as the squared distance to a corner, the vignette starts here. */
const VIGNETTE_START = 0.12;

/** Holds a value to a byte's range, without a branch. */
function toByte(value: number): number {
  return ((value & ~(value >> 31)) | ((255 - value) >> 31)) & 255;
}

function applyCurve({ pixels }: Frame, curve: Uint8ClampedArray): void {
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    pixels[at] =
      curve[pixel & 255] |
      (curve[(pixel >> 8) & 255] << 8) |
      (curve[(pixel >> 16) & 255] << 16) |
      (pixel & 0xff000000);
  }
}

/** An unsharp mask on luma. It eases off toward black and white, where a halo would show most. */
function addContrast(frame: Frame, amount: number, reach: number, { keep }: Context): void {
  const { pixels, width } = frame;
  const [tones, blurred, scratch] = keep('planes', pixels.length, () =>
    [0, 1, 2].map(() => new Uint8Array(pixels.length)),
  );
  for (let at = 0; at < pixels.length; at++) tones[at] = luma(pixels[at]);
  blur(tones, blurred, scratch, width, Math.max(1, Math.round(width * reach)));
  const gains = Int32Array.from({ length: 256 }, (_, tone) => {
    return 256 * amount * (1 - 0.75 * (tone / 127.5 - 1) ** 2);
  });
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    const change = ((tones[at] - blurred[at]) * gains[tones[at]] + 128) >> 8;
    pixels[at] =
      toByte((pixel & 255) + change) |
      (toByte(((pixel >> 8) & 255) + change) << 8) |
      (toByte(((pixel >> 16) & 255) + change) << 16) |
      (pixel & 0xff000000);
  }
}

function saturate({ pixels }: Frame, saturation: number): void {
  const gain = Math.round(saturation * 256);
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    const grey = luma(pixel);
    const base = grey * (256 - gain) + 128;
    pixels[at] =
      toByte((base + (pixel & 255) * gain) >> 8) |
      (toByte((base + ((pixel >> 8) & 255) * gain) >> 8) << 8) |
      (toByte((base + ((pixel >> 16) & 255) * gain) >> 8) << 16) |
      (pixel & 0xff000000);
  }
}

/** For each pixel, how much light the vignette leaves, out of 255. */
function createVignette({ width, height }: Size, strength: number): Uint8Array {
  const gains = new Uint8Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    const down = ((2 * y + 1) / height - 1) ** 2;
    for (let x = 0; x < width; x++, at++) {
      const across = ((2 * x + 1) / width - 1) ** 2;
      const edge = Math.max(0, (across + down) / 2 - VIGNETTE_START) / (1 - VIGNETTE_START);
      gains[at] = 255.5 - 255 * strength * edge * Math.sqrt(edge) * (2.5 - 1.5 * edge);
    }
  }
  return gains;
}

function addFilm(frame: Frame, { vignette, grain }: AdjustOptions, { keep, seed }: Context): void {
  const { width, height, pixels } = frame;
  const gains = keep('vignette', [width, height, vignette], () => createVignette(frame, vignette));
  const specks = keep('grain', [width, height, seed], () =>
    createGrain(frame, GRAINS_ACROSS, seed),
  );
  const depth = Math.round(grain * GRAIN_DEPTH * 256);
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    const gain = gains[at] + 1;
    const speck = specks[at] * depth + 128;
    pixels[at] =
      toByte(((pixel & 255) * gain + speck) >> 8) |
      (toByte((((pixel >> 8) & 255) * gain + speck) >> 8) << 8) |
      (toByte((((pixel >> 16) & 255) * gain + speck) >> 8) << 16) |
      (pixel & 0xff000000);
  }
}

function mapGradient({ pixels }: Frame, stops: Rgba[], amount: number): void {
  const colors = Int32Array.from({ length: 256 }, (_, tone) => {
    const place = (tone / 255) * (stops.length - 1);
    return mix(stops[Math.floor(place)], stops[Math.ceil(place)], place % 1);
  });
  const share = Math.round(amount * 256);
  const rest = 256 - share;
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    const color = colors[luma(pixel)];
    const opacity = ((color >>> 24) * share + 255 * rest) >> 8;
    // Red and blue are mixed together, in the halves of a word.
    const redBlue = Math.imul(color & 0xff00ff, share) + Math.imul(pixel & 0xff00ff, rest);
    const green = (color & 0xff00) * share + (pixel & 0xff00) * rest;
    pixels[at] =
      ((redBlue >> 8) & 0xff00ff) |
      ((green >> 8) & 0xff00) |
      ((((pixel >>> 24) * (opacity + 1)) >> 8) << 24);
  }
}

export const painter = portable<Painter<AdjustOptions, Rgba[]>>(() => ({
  paint(frame, options, context) {
    const { output, prepared: stops } = context;
    const { clarity, sharpen, vignette, grain } = options;
    crop(frame, output, options);
    const levels = options.autoLevels ? findLevels(output) : UNCHANGED;
    const saturation = saturationAfter(levels, options);
    applyCurve(output, toneCurve(levels, options));
    if (clarity) addContrast(output, clarity, CLARITY_RADIUS, context);
    if (sharpen) addContrast(output, sharpen, SHARPEN_RADIUS, context);
    if (saturation !== 1) saturate(output, saturation);
    // Before the gradient map, so that corners and specks take its colours.
    if (vignette || grain) addFilm(output, options, context);
    if (stops.length) mapGradient(output, stops, options.gradientAmount);
  },
}));
