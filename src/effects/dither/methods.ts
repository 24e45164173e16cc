import { clamp } from '../../core/clamp.js';
import { distance, luma } from '../../core/color.js';
import type { Frame } from '../../pipeline/frame.js';
import type { Palette } from './palette.js';
import { isSolid } from './pixels.js';
import { SIDE } from './thresholds.js';

/** Where an error goes, as steps forward and down, and the share that goes there. */
const KERNELS = {
  'floyd-steinberg': [1, 0, 7 / 16, -1, 1, 3 / 16, 0, 1, 5 / 16, 1, 1, 1 / 16],
  // A quarter of the error is dropped, which keeps highlights and shadows clean.
  atkinson: [1, 0, 2, 0, -1, 1, 0, 1, 1, 1, 0, 2].flatMap((step, at) =>
    at % 2 ? [step, 1 / 8] : step,
  ),
};
/** Spare places on each side of a row of errors. */
const MARGIN = 2;
/** A colour that the palette cannot reach would pile up error without end, and smear it far. */
const OVERSHOOT = 32;

/** A pixel of a film keeps its pick until a channel has changed by more than this. */
const HELD_WITHIN = 6;

/**
 * Writes each pixel's place in the palette to `picks`. Rows run to and fro, which hides the direction.
 *
 * On a film, the error from one moving thing would stir all that follows it. So `earlier` holds the
 * colour that each pick was made for, and a pixel that still has it keeps its pick.
 */
export function diffuseErrors(
  { width, height, pixels }: Frame,
  { points, isRamp, nearest }: Palette,
  method: keyof typeof KERNELS,
  strength: number,
  picks: Uint8Array,
  earlier?: Int32Array,
): void {
  const kernel = KERNELS[method];
  const depth = isRamp ? 1 : 3;
  const stride = (width + 2 * MARGIN) * depth;
  const errors = new Float32Array(3 * stride);
  const shares = Float32Array.from(
    kernel.filter((_, at) => at % 3 === 2),
    (share) => share * strength,
  );
  const wanted = new Float32Array(3);
  for (let y = 0; y < height; y++) {
    const direction = y % 2 ? -1 : 1;
    const reaches = Int32Array.from(
      shares,
      (_, tap) => kernel[tap * 3] * direction * depth + kernel[tap * 3 + 1] * stride,
    );
    for (let x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += direction) {
      const at = y * width + x;
      const pixel = pixels[at];
      if (earlier) {
        if (distance(pixel, earlier[at]) <= HELD_WITHIN) continue;
        earlier[at] = pixel;
      }
      const place = (x + MARGIN) * depth;
      for (let channel = 0; channel < depth; channel++) {
        const value = isRamp ? luma(pixel) : (pixel >> (channel * 8)) & 255;
        const sum = value + errors[place + channel];
        wanted[channel] = isRamp ? sum : clamp(sum, -OVERSHOOT, 255 + OVERSHOOT);
      }
      const pick = (picks[at] = nearest(wanted[0], wanted[1], wanted[2]));
      for (let channel = 0; channel < depth && isSolid(pixel); channel++) {
        const error = wanted[channel] - points[pick * 3 + channel];
        for (let tap = 0; tap < shares.length; tap++)
          errors[place + channel + reaches[tap]] += error * shares[tap];
      }
    }
    errors.copyWithin(0, stride).fill(0, 2 * stride);
  }
}

/** A colour is mixed from this many palette colours. */
const MIX_LENGTH = 16;

/**
 * Makes a function from a colour and a threshold to a place in the palette. A colour gets a list
 * of palette colours whose mean is near it, each chosen to make up for those before. The list is
 * sorted by tone, and the threshold picks from it. Lists are kept for five bits a channel.
 */
export function createPatternPicker(
  { colors, points, isRamp, nearest }: Palette,
  strength: number,
): (color: number, threshold: number) => number {
  if (isRamp) {
    const span = (255 / (colors.length - 1)) * strength;
    return (color, threshold) => nearest(luma(color) + (threshold - 0.5) * span, 0, 0);
  }
  const mixes = new Uint8Array(MIX_LENGTH << 15);
  const isKnown = new Uint8Array(1 << 15);
  function findMix(key: number): void {
    const wanted = [0, 5, 10].map((shift) => (((key >> shift) & 31) * 255) / 31);
    const aim = [...wanted];
    const mix = mixes.subarray(key * MIX_LENGTH, (key + 1) * MIX_LENGTH);
    for (let turn = 0; turn < MIX_LENGTH; turn++) {
      mix[turn] = nearest(aim[0], aim[1], aim[2]);
      for (let channel = 0; channel < 3; channel++)
        aim[channel] += (wanted[channel] - points[mix[turn] * 3 + channel]) * strength ** 3;
    }
    mix.sort();
    isKnown[key] = 1;
  }
  return (color, threshold) => {
    const key = ((color >> 3) & 31) | ((color >> 6) & 0x3e0) | ((color >> 9) & 0x7c00);
    if (!isKnown[key]) findMix(key);
    return mixes[key * MIX_LENGTH + ((threshold * MIX_LENGTH) | 0)];
  };
}

export function applyPattern(
  { width, height, pixels }: Frame,
  pick: ReturnType<typeof createPatternPicker>,
  thresholds: Float32Array,
  picks: Uint8Array,
): void {
  for (let y = 0, at = 0; y < height; y++) {
    const row = (y % SIDE) * SIDE;
    for (let x = 0; x < width; x++, at++)
      picks[at] = pick(pixels[at], thresholds[row + (x % SIDE)]);
  }
}
