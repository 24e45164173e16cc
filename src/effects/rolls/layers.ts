import { createRandom } from '../../core/random.js';
import { createSimplex } from '../simplex.js';
import type { RolledNoise } from './stack.js';

// What a browser and a baked file must agree on.

/** The side of the square of noise, which is stretched to cover the photo. */
export const NOISE_SIDE = 256;
/** Mid-grey changes nothing in this mode, so noise mottles the photo without fogging it. */
export const NOISE_BLEND = 'overlay';

export function noiseFilter({ blur, saturation }: RolledNoise): string {
  return `blur(${blur}px) saturate(${saturation})`;
}

/** Fills RGBA bytes with broad patches of simplex noise in each channel, under a shared grain. */
export function paintNoise(seed: number, data: Uint8ClampedArray): void {
  const random = createRandom(seed, 'noise');
  const noise = createSimplex(random);
  const broad = (1.5 + 3 * random()) / NOISE_SIDE;
  for (let at = 0; at < data.length; at += 4) {
    const x = (at / 4) % NOISE_SIDE;
    const y = Math.floor(at / 4 / NOISE_SIDE);
    const grain = 128 + 22 * noise(x * 0.4, y * 0.4);
    for (let channel = 0; channel < 3; channel++)
      data[at + channel] = grain + 90 * noise(x * broad + channel * 9, y * broad);
    data[at + 3] = 255;
  }
}

/** How much a photo must grow to cover its box still, once turned about its middle by `matrix`. */
export function coverScale(
  { a, b, c, d }: Record<'a' | 'b' | 'c' | 'd', number>,
  width: number,
  height: number,
): number {
  // The box's corners, mapped back through the matrix, must lie within the photo.
  const needed =
    Math.max(
      Math.abs(d) + (Math.abs(c) * height) / width,
      Math.abs(a) + (Math.abs(b) * width) / height,
    ) / Math.abs(a * d - b * c);
  return needed > 1 && needed < Infinity ? needed : 1;
}
