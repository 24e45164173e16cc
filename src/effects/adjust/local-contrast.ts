import type { PaintContext } from '../../pipeline/effect.js';
import { blur } from './blur.js';

/** A wide blur is worked out on a smaller copy, in which its radius is about this. */
const WORKING_RADIUS = 3;

/** Writes to `small` the mean of each square of `factor` pixels. Every other row tells enough. */
function shrink(tones: Uint8Array, width: number, factor: number, small: Uint8Array): void {
  const height = tones.length / width;
  for (let top = 0, place = 0; top < height; top += factor) {
    const bottom = Math.min(height, top + factor);
    for (let left = 0; left < width; left += factor) {
      const across = Math.min(factor, width - left);
      let sum = 0;
      for (let y = top; y < bottom; y += 2)
        for (let at = y * width + left, end = at + across; at < end; at++) sum += tones[at];
      small[place++] = sum / (across * Math.ceil((bottom - top) / 2)) + 0.5;
    }
  }
}

/**
 * An unsharp mask on a plane of tones. It eases off toward black and white, where a halo would show
 * most. `reach` is the blur's radius as a share of the width.
 */
export function addContrast(
  tones: Uint8Array,
  amount: number,
  reach: number,
  { width, height, keep }: PaintContext<unknown>,
): void {
  const radius = Math.max(1, width * reach);
  const factor = Math.max(1, Math.floor(radius / WORKING_RADIUS));
  const [across, down] = [Math.ceil(width / factor), Math.ceil(height / factor)];
  const [small, blurred, scratch] = keep(`planes ${reach}`, [across, down], () =>
    [0, 1, 2].map(() => new Uint8Array(across * down)),
  );
  if (factor > 1) shrink(tones, width, factor, small);
  blur(factor > 1 ? small : tones, blurred, scratch, across, Math.round(radius / factor));

  // The new tone for each tone and its surroundings.
  const results = keep(`results ${reach}`, amount, () => {
    const table = new Uint8ClampedArray(1 << 16);
    for (let tone = 0, at = 0; tone < 256; tone++) {
      const gain = amount * (1 - 0.75 * (tone / 127.5 - 1) ** 2);
      for (let around = 0; around < 256; around++) table[at++] = tone + (tone - around) * gain;
    }
    return table;
  });
  if (factor === 1) {
    for (let at = 0; at < tones.length; at++) tones[at] = results[(tones[at] << 8) | blurred[at]];
    return;
  }

  // The small copy is stretched back in straight lines, in 65536ths. Its ends repeat.
  const line = new Int32Array(across + 2);
  for (let y = 0, at = 0; y < height; y++) {
    const place = Math.min(down - 1, Math.max(0, (y + 0.5) / factor - 0.5));
    const [above, below] = [Math.floor(place) * across, Math.ceil(place) * across];
    const share = Math.round((place % 1) * 65536);
    for (let x = 0; x < across; x++)
      line[x + 1] = blurred[above + x] * (65536 - share) + blurred[below + x] * share;
    line[0] = line[1];
    line[across + 1] = line[across];
    for (let knot = 0, rowEnd = at + width; at < rowEnd; knot++) {
      const step = ((line[knot + 1] - line[knot]) / factor) | 0;
      const end = Math.min(rowEnd, at + (knot ? factor : factor >> 1));
      for (let around = line[knot] + 32768; at < end; at++, around += step)
        tones[at] = results[(tones[at] << 8) | (around >> 16)];
    }
  }
}
