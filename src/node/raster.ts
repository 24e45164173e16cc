import type { Sharp, WebpOptions } from 'sharp';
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

/** The formats that hold less than our own limit. */
const SIDE_LIMITS: Partial<Record<string, [name: string, px: number]>> = {
  webp: ['WebP', 16383],
  avif: ['AVIF', 16384],
};
/** Chromium's default for JPEG, and libwebp's own for WebP, whose encoder needs more memory for more. */
const QUALITY = { jpg: 92, webp: 75 };
/** From 3 up, lossy WebP takes twice the time and memory, for a file of the same size. */
const WEBP_EFFORT = 2;

/** Refuses a size that the format cannot hold, before anything is drawn. */
export function checkEncodable(
  scope: string,
  format: string,
  { width, height }: { width: number; height: number },
): void {
  const [name, limit = Infinity] = SIDE_LIMITS[format] ?? [];
  if (Math.max(width, height) > limit) {
    throw new LimnerError(
      scope,
      'TOO_LARGE',
      `the output is ${width}×${height} px; ${name} holds at most ${limit} px a side`,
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
  /** From 1 to 100, for every format but PNG. Each has a default of its own. Given one, a WebP is lossy. */
  quality?: number;
  /** What shows through transparency in a JPEG. Default: white. */
  background?: string;
}

function isOpaque({ pixels }: Picture): boolean {
  for (let at = 0; at < pixels.length; at++) if (pixels[at] >>> 24 !== 255) return false;
  return true;
}

function imageFor(picture: Picture, format: PictureFormat, background: string): Sharp {
  const image = fromPicture(picture);
  if (isOpaque(picture)) return image.removeAlpha();
  return format === 'jpg' ? image.flatten({ background }) : image;
}

/** Encodes as `encodeRaster` does, for `limner letters`: in JPEG, transparency becomes black. */
export function encodePlainly(
  picture: Picture,
  format: RasterFormat,
): Promise<Buffer<ArrayBuffer>> {
  const image = imageFor(picture, format, '#000');
  if (format === 'png') image.png();
  else if (format === 'jpg') image.jpeg({ quality: QUALITY.jpg });
  else image.webp({ quality: QUALITY.webp, effort: WEBP_EFFORT });
  return image.toBuffer();
}

/** A prime, so that the samples do not fall in step with a grid of cells. */
const SAMPLE_STEP = 37;
/** Neighbours whose hues differ by this much have an edge of colour between them. */
const EDGE_CONTRAST = 64;
/** The shares of neighbours past which a picture is fine detail in colour, and lies on plain ground. */
const DETAILED = 0.06;
const PLAIN = 0.2;

/** The shares of neighbouring pixels that have an edge of colour between them, and that are the same. */
function measureTexture({ pixels }: Picture): { edges: number; repeats: number } {
  let edges = 0;
  let repeats = 0;
  for (let at = 1; at < pixels.length; at += SAMPLE_STEP) {
    const change = (shift: number): number =>
      ((pixels[at] >> shift) & 255) - ((pixels[at - 1] >> shift) & 255);
    const green = change(8);
    if (Math.abs(change(0) - green) + Math.abs(change(16) - green) >= EDGE_CONTRAST) edges++;
    else if (pixels[at] === pixels[at - 1]) repeats++;
  }
  const samples = Math.ceil(pixels.length / SAMPLE_STEP);
  return { edges: edges / samples, repeats: repeats / samples };
}

/**
 * Lossy WebP halves the resolution of colour, which drains thin strokes and small dots of theirs. On
 * plain ground, lossless is as quick and about as small. Otherwise they get sharp YUV, which keeps
 * most of the colour in three times the time. Photos, grey art and bold letters need neither.
 */
function webpSettings(picture: Picture, quality: number | undefined): WebpOptions {
  const { edges, repeats } = measureTexture(picture);
  const isDetailed = edges >= DETAILED;
  // When it is lossless, `quality` is how hard the encoder searches.
  if (isDetailed && repeats >= PLAIN && !quality) return { lossless: true, effort: 0, quality: 20 };
  return { quality: quality ?? 80, effort: WEBP_EFFORT, smartSubsample: isDetailed };
}

/** The content of a file that holds `picture`. An opaque picture gets no alpha channel. */
export async function encodePicture(
  picture: Picture,
  format: PictureFormat,
  { quality, background = '#fff' }: EncodeOptions = {},
): Promise<Buffer<ArrayBuffer>> {
  checkEncodable(SCOPE, format, picture);
  const image = imageFor(picture, format, background);

  // Colour keeps its full resolution. More effort at AVIF triples the time, and saves no bytes.
  const chromaSubsampling = '4:4:4';
  if (format === 'png') image.png();
  else if (format === 'jpg') image.jpeg({ quality: quality ?? 88, chromaSubsampling });
  else if (format === 'webp') image.webp(webpSettings(picture, quality));
  else image.avif({ quality: quality ?? 60, effort: 2, chromaSubsampling });
  return image.toBuffer();
}
