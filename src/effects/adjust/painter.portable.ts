import { luma, mix, type Rgba } from '../../core/color.js';
import type { PaintContext, Painter } from '../../pipeline/effect.js';
import type { Frame, Size } from '../../pipeline/frame.js';
import { portable } from '../../pipeline/portable.js';
import { createGrain } from '../grain.js';
import { crop } from './crop.js';
import { filmLevels } from './film-levels.js';
import { findLevels, saturationAfter, toneCurve, UNCHANGED } from './levels.js';
import { addContrast } from './local-contrast.js';
import type { AdjustOptions } from './options.js';
import { addWear, diceFor, flickerStops } from './wear.js';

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

/** Applies the curve to each channel, and writes the luma that comes of it to `tones`. */
function applyCurve({ pixels }: Frame, curve: Uint8ClampedArray, tones: Uint8Array): void {
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    const curved =
      curve[pixel & 255] | (curve[(pixel >> 8) & 255] << 8) | (curve[(pixel >> 16) & 255] << 16);
    pixels[at] = curved | (pixel & 0xff000000);
    tones[at] = luma(curved);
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

/** Returns the vignette's gains, by which colour must fade too. `shift`, from 0 to 1, moves the grain. */
function addFilm(
  tones: Uint8Array,
  { vignette, grain }: AdjustOptions,
  context: Context,
  shift: number,
): Uint8Array {
  const { width, height, keep, seed } = context;
  const gains = keep('vignette', [width, height, vignette], () =>
    createVignette(context, vignette),
  );
  const specks = keep('grain', [width, height, seed], () =>
    createGrain(context, GRAINS_ACROSS, seed),
  );
  const depth = Math.round(grain * GRAIN_DEPTH * 256);
  for (let at = 0, speck = Math.floor(shift * specks.length); at < tones.length; at++) {
    tones[at] = toByte((tones[at] * (gains[at] + 1) + specks[speck] * depth + 128) >> 8);
    if (++speck === specks.length) speck = 0;
  }
  return gains;
}

/** Gives each pixel its new tone, with its own colour about that. */
function applyTones(
  { pixels }: Frame,
  tones: Uint8Array,
  saturation: number,
  gains?: Uint8Array,
): void {
  const strength = Math.round(saturation * 256);
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    const gain = gains ? (strength * (gains[at] + 1)) >> 8 : strength;
    const base = (tones[at] << 8) - luma(pixel) * gain + 128;
    pixels[at] =
      toByte((base + (pixel & 255) * gain) >> 8) |
      (toByte((base + ((pixel >> 8) & 255) * gain) >> 8) << 8) |
      (toByte((base + ((pixel >> 16) & 255) * gain) >> 8) << 16) |
      (pixel & 0xff000000);
  }
}

function mapGradient({ pixels }: Frame, tones: Uint8Array, stops: Rgba[], amount: number): void {
  const colors = Int32Array.from({ length: 256 }, (_, tone) => {
    const place = (tone / 255) * (stops.length - 1);
    return mix(stops[Math.floor(place)], stops[Math.ceil(place)], place % 1);
  });
  for (let at = 0; at < pixels.length; at++) {
    const alpha = pixels[at] >>> 24;
    let color = colors[tones[at]];
    if (amount < 1) color = mix(pixels[at] | 0xff000000, color, amount);
    pixels[at] =
      alpha === 255 ? color : (color & 0xffffff) | ((((color >>> 24) * alpha) / 255) << 24);
  }
}

// After the curve, all work is done on one plane of tones, and colour is touched only once more.
export const painter = portable<Painter<AdjustOptions, Rgba[]>>(() => ({
  paint(frame, options, context) {
    const { output, width, height, keep, prepared: stops } = context;
    const { clarity, sharpen, vignette, grain, gradientAmount, flicker } = options;
    const tones = keep('tones', [width, height], () => new Uint8Array(width * height));
    crop(frame, output, options);
    const measure = context.isFilm ? filmLevels : findLevels;
    const levels = options.autoLevels ? measure(output, context) : UNCHANGED;
    const dice = diceFor(context);
    const exposure = options.exposure + flickerStops(flicker, dice);
    applyCurve(output, toneCurve(levels, { ...options, exposure }), tones);
    if (clarity) addContrast(tones, clarity, CLARITY_RADIUS, context);
    if (sharpen) addContrast(tones, sharpen, SHARPEN_RADIUS, context);
    const gains =
      vignette || grain ? addFilm(tones, options, context, flicker && dice()) : undefined;
    if (flicker) addWear(tones, context, flicker, dice);
    const isRecolored = stops.length > 0 && gradientAmount === 1;
    if (!isRecolored) applyTones(output, tones, saturationAfter(levels, options), gains);
    if (stops.length) mapGradient(output, tones, stops, gradientAmount);
  },
}));
