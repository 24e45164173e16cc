import type { Size } from '../../pipeline/frame.js';
import type { DitherOptions } from './options.js';

/** A pixel that is less opaque than this is left out. It is low, so that thin lines survive. */
const LEAST_ALPHA = 72;

export function isSolid(pixel: number): boolean {
  return pixel >>> 24 >= LEAST_ALPHA;
}

const REFERENCE_WIDTH = 1600;

/** The side of a pixel in the output. It is whole, as uneven pixels would beat against the pattern. */
export function drawnPixel({ pixelSize, columns }: DitherOptions, { width }: Size): number {
  return Math.max(1, Math.round(width / (columns ?? REFERENCE_WIDTH / pixelSize)));
}
