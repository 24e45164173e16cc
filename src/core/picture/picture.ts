import { LimnerError } from '../errors.js';

/** A decoded, upright picture: one `Rgba` word a pixel, row by row. */
export interface Picture {
  width: number;
  height: number;
  pixels: Int32Array;
}

export const MAX_PIXELS = 120e6;
/** Browsers and encoders refuse a longer side. */
const MAX_SIDE = 65500;

/** Refuses a size that is past the limit, before any memory is spent on it. */
export function checkSize(scope: string, subject: string, width: number, height: number): void {
  if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
    throw new LimnerError(
      scope,
      'TOO_LARGE',
      `${subject} is ${width}×${height} px; the limit is ${MAX_PIXELS / 1e6} megapixels and ${MAX_SIDE} px a side`,
    );
  }
}
