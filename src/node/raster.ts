import type { Canvas } from '@napi-rs/canvas';
import { LimnerError } from '../core/errors.js';

export const RASTER_FORMATS = ['png', 'jpg', 'webp'] as const;
export type RasterFormat = (typeof RASTER_FORMATS)[number];

export function isRaster(format: string): format is RasterFormat {
  return RASTER_FORMATS.includes(format as RasterFormat);
}

const WEBP_MAX_SIDE = 16383;
/** Chromium's default for JPEG, and libwebp's own for WebP, whose encoder needs more memory for more. */
const QUALITY = { jpg: 92, webp: 75 };

/** Refuses a size that the format cannot hold, before anything is drawn. */
export function checkEncodable(
  scope: string,
  format: string,
  { width, height }: { width: number; height: number },
): void {
  if (format === 'webp' && Math.max(width, height) > WEBP_MAX_SIDE) {
    throw new LimnerError(
      scope,
      'TOO_LARGE',
      `the output is ${width}×${height} px; WebP holds at most ${WEBP_MAX_SIDE} px a side`,
    );
  }
}

export function encodeRaster(canvas: Canvas, format: RasterFormat): Promise<Buffer<ArrayBuffer>> {
  const file =
    format === 'png'
      ? canvas.encode('png')
      : canvas.encode(format === 'jpg' ? 'jpeg' : 'webp', QUALITY[format]);
  return file as Promise<Buffer<ArrayBuffer>>;
}
