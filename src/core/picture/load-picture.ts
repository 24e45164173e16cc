import { outcome } from '../abort.js';
import { createBrowserContext, readWords } from '../canvas.js';
import { invalid, LimnerError, quote } from '../errors.js';
import { damaged, undecodable, walkJpeg } from './file-checks.js';
import { checkSize, type Picture } from './picture.js';

/** Anything that a picture can be read from. A video gives its current frame. */
export type PictureSource =
  | string
  | URL
  | Blob
  | ImageData
  | ImageBitmap
  | HTMLImageElement
  | HTMLCanvasElement
  | OffscreenCanvas
  | HTMLVideoElement;

type Drawable = Exclude<PictureSource, string | URL | Blob | ImageData>;

const SUBJECT = 'the picture';

function crossOrigin(scope: string, subject: string): LimnerError {
  return new LimnerError(
    scope,
    'CROSS_ORIGIN',
    `${subject} is on another origin; serve it with a CORS header, Access-Control-Allow-Origin, and set crossorigin on its element if it has one`,
  );
}

/** Unlike `instanceof`, this knows objects from other frames, and needs no class that workers lack. */
function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

async function download(scope: string, url: string, signal: AbortSignal): Promise<Blob> {
  let reason: string;
  try {
    const response = await fetch(url, { signal });
    if (response.ok) return await response.blob();
    reason = `HTTP ${response.status}`;
  } catch (error) {
    signal.throwIfAborted();
    // A refusal by CORS looks like a network failure, until the server answers without CORS.
    if (await fetch(url, { signal, method: 'HEAD', mode: 'no-cors' }).then(isOpaque, () => false)) {
      throw crossOrigin(scope, quote(url));
    }
    reason = (error as Error).message;
  }
  throw new LimnerError(scope, 'LOAD_FAILED', `could not load ${quote(url)}: ${reason}`);
}

function isOpaque(response: Response): boolean {
  return response.type === 'opaque';
}

async function decode(scope: string, file: Blob, signal: AbortSignal): Promise<Drawable> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Some browsers decode half a JPEG without complaint.
  if (bytes[0] === 0xff && bytes[1] === 0xd8 && !walkJpeg(bytes)) throw damaged(scope, SUBJECT);

  // An element learns the size without decoding, and is the only way to read SVG.
  if (typeof Image !== 'undefined') {
    const image = new Image();
    image.src = URL.createObjectURL(file);
    const loaded = await outcome(image, 'load', signal).finally(() =>
      URL.revokeObjectURL(image.src),
    );
    checkSize(scope, SUBJECT, image.width, image.height);
    if (loaded && file.type.includes('svg')) return image;
  }
  return createImageBitmap(file).catch(() => {
    throw undecodable(scope, SUBJECT, bytes);
  });
}

/** Waits for an element that is still loading. One that fails is left with no size. */
async function untilLoaded(source: Drawable, signal: AbortSignal): Promise<void> {
  if ('complete' in source && !source.complete) {
    // A lazy image that is off screen would never start.
    const { loading } = source;
    if (loading === 'lazy') source.loading = 'eager';
    await outcome(source, 'load', signal).finally(() => {
      if (loading === 'lazy') source.loading = loading;
    });
  } else if ('readyState' in source && source.readyState < 2 && !source.error) {
    await outcome(source, 'loadeddata', signal);
  }
}

function readPixels(scope: string, source: Drawable): Picture {
  const sized = source as Partial<HTMLImageElement & HTMLVideoElement>;
  const width = sized.naturalWidth ?? sized.videoWidth ?? source.width;
  const height = sized.naturalHeight ?? sized.videoHeight ?? source.height;
  if (!width || !height)
    throw new LimnerError(scope, 'LOAD_FAILED', `${SUBJECT} is empty or failed to load`);
  checkSize(scope, SUBJECT, width, height);
  const context = createBrowserContext(width, height);
  context.drawImage(source, 0, 0, width, height);
  try {
    return { width, height, pixels: readWords(context, width, height) };
  } catch (error) {
    throw (error as Error).name === 'SecurityError' ? crossOrigin(scope, SUBJECT) : error;
  }
}

/** Reads the pixels that `source` has now; later changes to it do not reach the picture. */
export async function loadPicture(
  scope: string,
  source: PictureSource,
  signal: AbortSignal,
): Promise<Picture> {
  const kind = kindOf(source);
  if (kind === 'ImageData') {
    const { width, height, data } = source as ImageData;
    checkSize(scope, SUBJECT, width, height);
    return { width, height, pixels: new Int32Array(data.slice().buffer) };
  }
  if (/^HTML(Image|Video)|Canvas(Element)?$|^ImageBitmap$/.test(kind)) {
    await untilLoaded(source as Drawable, signal);
    return readPixels(scope, source as Drawable);
  }
  if (!source || !/^(String|URL|Blob|File)$/.test(kind)) {
    throw invalid(
      scope,
      SUBJECT,
      'a URL, file, image, canvas or video',
      source,
      'INVALID_ARGUMENT',
    );
  }
  const file = /Blob|File/.test(kind)
    ? (source as Blob)
    : await download(scope, `${source as string}`, signal);
  const decoded = await decode(scope, file, signal);
  try {
    return readPixels(scope, decoded);
  } finally {
    if ('close' in decoded) decoded.close();
  }
}
