import { LimnerError } from '../core/errors.js';
import type { Picture } from '../core/picture/picture.js';
import { SCOPE } from './scope.js';
import { fromPicture } from './sharp.js';

export const RASTER_FORMATS = ['png', 'jpg', 'webp'] as const;
export type RasterFormat = (typeof RASTER_FORMATS)[number];

/** What `encodePicture` writes. */
export type PictureFormat = RasterFormat | 'avif';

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

/** What we need of a canvas, so that the package's types do without those of the canvas. */
interface EncodingCanvas {
  encode(format: 'png'): Promise<Buffer>;
  encode(format: 'jpeg' | 'webp', quality: number): Promise<Buffer>;
}

/** Encodes a canvas where it lies, with no copy of its pixels. In JPEG, transparency becomes black. */
export function encodeRaster(
  canvas: EncodingCanvas,
  format: RasterFormat,
): Promise<Buffer<ArrayBuffer>> {
  const file =
    format === 'png'
      ? canvas.encode('png')
      : canvas.encode(format === 'jpg' ? 'jpeg' : 'webp', QUALITY[format]);
  return file as Promise<Buffer<ArrayBuffer>>;
}

export interface EncodeOptions {
  /** From 1 to 100, for every format but PNG. Each has a default of its own. */
  quality?: number;
  /** What shows through transparency in a JPEG. Default: white. */
  background?: string;
}

function isOpaque({ pixels }: Picture): boolean {
  for (let at = 0; at < pixels.length; at++) if (pixels[at] >>> 24 !== 255) return false;
  return true;
}

/** The content of a file that holds `picture`. An opaque picture gets no alpha channel. */
export async function encodePicture(
  picture: Picture,
  format: PictureFormat,
  { quality, background = '#fff' }: EncodeOptions = {},
): Promise<Buffer<ArrayBuffer>> {
  checkEncodable(SCOPE, format, picture);
  const image = fromPicture(picture);
  if (isOpaque(picture)) image.removeAlpha();
  else if (format === 'jpg') image.flatten({ background });

  if (format === 'png') image.png();
  else if (format === 'jpg') image.jpeg({ quality: quality ?? 90, chromaSubsampling: '4:4:4' });
  else if (format === 'webp') image.webp({ quality: quality ?? 80, effort: 2 });
  else image.avif({ quality: quality ?? 60, effort: 1 });
  return image.toBuffer();
}
