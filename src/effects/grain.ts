import { createRandom, type Seed } from '../core/random.js';
import type { Size } from '../pipeline/frame.js';

/** Noise from -127 to 127 for each pixel, with `across` specks over the width at any size. */
export function createGrain({ width, height }: Size, across: number, seed: Seed): Int8Array {
  const step = across / width;
  const stride = across + 2;
  const random = createRandom(seed, 'grain');
  const specks = new Float32Array(stride * (Math.ceil(height * step) + 2));
  for (let at = 0; at < specks.length; at++) specks[at] = 127 * (random() + random() - 1);

  const grain = new Int8Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    const row = Math.floor(y * step);
    const down = y * step - row;
    for (let x = 0; x < width; x++, at++) {
      const column = Math.floor(x * step);
      const right = x * step - column;
      const corner = row * stride + column;
      const above = specks[corner] + (specks[corner + 1] - specks[corner]) * right;
      const below =
        specks[corner + stride] + (specks[corner + stride + 1] - specks[corner + stride]) * right;
      grain[at] = above + (below - above) * down;
    }
  }
  return grain;
}
