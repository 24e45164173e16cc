import { outcome } from '../abort.js';
import { createBrowserContext, readWords } from '../canvas.js';
import { invalid, LimnerError, quote } from '../errors.js';
import { damaged, undecodable, walkJpeg, withExifFirst } from './file-checks.js';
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

export function crossOrigin(scope: string, subject: string): LimnerError {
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

async function decode(
  scope: string,
  subject: string,
  file: Blob,
  signal: AbortSignal,
): Promise<Drawable> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Some browsers decode half a JPEG without complaint.
  if (bytes[0] === 0xff && bytes[1] === 0xd8 && !walkJpeg(bytes)) throw damaged(scope, subject);

  // An element learns the size without decoding, and is the only way to read SVG.
  if (typeof Image !== 'undefined') {
    const image = new Image();
    image.src = URL.createObjectURL(file);
    const loaded = await outcome(image, 'load', signal).finally(() =>
      URL.revokeObjectURL(image.src),
    );
    checkSize(scope, subject, image.width, image.height);
    if (loaded && file.type.includes('svg')) return image;
  }
  const mended = withExifFirst(bytes);
  return createImageBitmap(mended === bytes ? file : new Blob([mended])).catch(() => {
    throw undecodable(scope, subject, bytes);
  });
}

/** Waits for an element that is still loading. One that fails is left with no size. */
export async function untilLoaded(source: Drawable, signal: AbortSignal): Promise<void> {
  const isImage = 'complete' in source;
  if (
    isImage ? source.complete : !('readyState' in source) || source.readyState > 1 || source.error
  )
    return;
  // An element that puts off loading might never start.
  const [name, lazy] = isImage ? ['loading', 'lazy'] : ['preload', 'none'];
  const element = source as HTMLElement;
  const isLazy = element.getAttribute(name) === lazy;
  if (isLazy) element.setAttribute(name, isImage ? 'eager' : 'auto');
  await outcome(element, isImage ? 'load' : 'loadeddata', signal).finally(
    () => isLazy && element.setAttribute(name, lazy),
  );
}

/** The size of what `source` shows. It throws if that is nothing, or past the limit. */
export function naturalSize(
  scope: string,
  source: Drawable | ImageData,
): { width: number; height: number } {
  const sized = source as Partial<HTMLImageElement & HTMLVideoElement>;
  const width = sized.naturalWidth ?? sized.videoWidth ?? source.width;
  const height = sized.naturalHeight ?? sized.videoHeight ?? source.height;
  if (!width || !height)
    throw new LimnerError(scope, 'LOAD_FAILED', `${SUBJECT} is empty or failed to load`);
  checkSize(scope, SUBJECT, width, height);
  return { width, height };
}

function readPixels(scope: string, source: Drawable): Picture {
  const { width, height } = naturalSize(scope, source);
  const context = createBrowserContext(width, height);
  context.drawImage(source, 0, 0, width, height);
  try {
    return { width, height, pixels: readWords(context, width, height) };
  } catch (error) {
    throw (error as Error).name === 'SecurityError' ? crossOrigin(scope, SUBJECT) : error;
  }
}

/** Waits until `source` can be drawn. If it is a URL or a file, `file` is what was decoded. */
export async function openDrawable(
  scope: string,
  source: PictureSource,
  signal: AbortSignal,
): Promise<{ drawable: Drawable | ImageData; file?: Blob }> {
  const kind = kindOf(source);
  if (kind === 'ImageData') return { drawable: source as ImageData };
  if (/^HTML(Image|Video)|Canvas(Element)?$|^ImageBitmap$/.test(kind)) {
    await untilLoaded(source as Drawable, signal);
    return { drawable: source as Drawable };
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
  const url = /Blob|File/.test(kind) ? undefined : `${source as string}`;
  const file = url ? await download(scope, url, signal) : (source as Blob);
  // A server that answers any address with its home page is the usual cause of "not an image".
  const subject = url ? `${quote(url)} (${file.type || 'no type'})` : SUBJECT;
  return { drawable: await decode(scope, subject, file, signal), file };
}

/** Reads the pixels that `source` has now; later changes to it do not reach the picture. */
export async function loadPicture(
  scope: string,
  source: PictureSource,
  signal: AbortSignal,
): Promise<Picture> {
  if (kindOf(source) === 'ImageData') {
    const image = source as ImageData;
    return { ...naturalSize(scope, image), pixels: new Int32Array(image.data.slice().buffer) };
  }
  const { drawable, file } = await openDrawable(scope, source, signal);
  try {
    return readPixels(scope, drawable as Drawable);
  } finally {
    if (file && 'close' in drawable) drawable.close();
  }
}
