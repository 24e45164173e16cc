import type { Painter } from './effect.js';
import type { Frame } from './frame.js';
import { portable } from './portable.js';

const BLOCK = 8;
/** Noise and compression change a channel by less than this, and the mean of a block by far less. */
const [MOST_FOR_PIXEL, MOST_FOR_MEAN] = [28, 3];
/** Nor do they change the pixels of a block by more than this on average. */
const MOST_ON_AVERAGE = 7;

function hasMoved(now: Frame, held: Frame, left: number, top: number): boolean {
  const { width, height } = now;
  const [right, bottom] = [Math.min(width, left + BLOCK), Math.min(height, top + BLOCK)];
  let [red, green, blue, total] = [0, 0, 0, 0];
  for (let y = top; y < bottom; y++) {
    for (let at = y * width + left, end = y * width + right; at < end; at++) {
      const a = now.pixels[at];
      const b = held.pixels[at];
      if (a === b) continue;
      const byRed = (a & 255) - (b & 255);
      const byGreen = ((a >> 8) & 255) - ((b >> 8) & 255);
      const byBlue = ((a >> 16) & 255) - ((b >> 16) & 255);
      const most = Math.max(Math.abs(byRed), Math.abs(byGreen), Math.abs(byBlue));
      if (most > MOST_FOR_PIXEL || (a ^ b) >>> 24) return true;
      red += byRed;
      green += byGreen;
      blue += byBlue;
      total += most;
    }
  }
  const count = (right - left) * (bottom - top);
  // The mean of a part of a block, at the frame's edge, is that much noisier.
  const shift = Math.max(Math.abs(red), Math.abs(green), Math.abs(blue)) / Math.sqrt(count) / BLOCK;
  return shift > MOST_FOR_MEAN || total / count > MOST_ON_AVERAGE;
}

/** Keeps each block of the output as it was, until the film differs from it by more than noise. */
export const painter = portable<Painter<object>>(() => ({
  paint(frame, _, { output, width, height, keep }) {
    const seen = keep('seen', [width, height], () => ({ output: undefined as Frame | undefined }));
    if (seen.output !== output) output.pixels.set(frame.pixels);
    seen.output = output;
    for (let top = 0; top < height; top += BLOCK) {
      for (let left = 0; left < width; left += BLOCK) {
        if (!hasMoved(frame, output, left, top)) continue;
        const across = Math.min(BLOCK, width - left);
        for (let y = top; y < Math.min(height, top + BLOCK); y++)
          for (let at = y * width + left, end = at + across; at < end; at++)
            output.pixels[at] = frame.pixels[at];
      }
    }
  },
}));
