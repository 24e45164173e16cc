import { outcome } from '../abort.js';
import { LimnerError } from '../errors.js';
import type { Rule } from '../options.js';
import type { PictureSource } from './load-picture.js';

/** A picture, or anything that a `<video>` plays. */
export type MovingSource = PictureSource | MediaStream;

export const movingSourceRule: Rule = {
  type: 'text',
  allowed: 'a URL, file, image, canvas, video or stream',
  accepts: (value) => typeof value === 'string' || typeof value === 'object',
};

/** A `new URL(…)` written inline is a new object at each render, but the same source. */
export function isSameSource(a: unknown, b: unknown): boolean {
  return a instanceof URL && b instanceof URL ? a.href === b.href : a === b;
}

/** A video to follow. We play and pause only one that we made. */
export interface LiveSource {
  video: HTMLVideoElement;
  owned: boolean;
}

const VIDEO_URL = /^data:video\/|^[^?#]*\.(mp4|m4v|mov|webm|ogv)([?#]|$)/i;

function isAddress(source: MovingSource): source is string | URL {
  return typeof source === 'string' || source instanceof URL;
}

/** Whether `source` is known to move, without fetching it. */
function looksLive(source: MovingSource): boolean {
  if (isAddress(source)) return VIDEO_URL.test(source.toString());
  if (source instanceof Blob) return source.type.startsWith('video/');
  return source instanceof HTMLVideoElement || source instanceof MediaStream;
}

/** Whether a source that failed as a picture could be a video with no telling name. */
function mayBeLive(source: MovingSource, error: unknown): error is LimnerError {
  return (
    error instanceof LimnerError &&
    error.code === 'NOT_AN_IMAGE' &&
    (isAddress(source) || source instanceof Blob)
  );
}

/**
 * Opens `source` as a video with a frame to show, or gives `undefined` if it is not one. What it
 * opens is closed when `signal` aborts; a stream's tracks are left running for their owner.
 */
async function openLive(
  source: MovingSource,
  signal: AbortSignal,
): Promise<LiveSource | undefined> {
  if (source instanceof HTMLVideoElement) return { video: source, owned: false };
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    loop: true,
    playsInline: true,
    preload: 'auto',
    crossOrigin: 'anonymous',
  });
  const objectUrl = source instanceof Blob ? URL.createObjectURL(source) : undefined;
  signal.addEventListener('abort', () => {
    if (objectUrl) URL.revokeObjectURL(objectUrl);
    video.srcObject = null;
    video.removeAttribute('src');
    video.load();
  });
  if (source instanceof MediaStream) video.srcObject = source;
  else video.src = objectUrl ?? (source as string | URL).toString();
  // A stream, and any video on iOS, gives no frame until it plays.
  setPlaying(video, true);
  if (!(await outcome(video, 'loadeddata', signal))) return undefined;
  setPlaying(video, false);
  return { video, owned: true };
}

export function setPlaying(video: HTMLVideoElement, playing: boolean): void {
  // `play()` rejects when a pause overtakes it or autoplay is refused; the last frame then stays.
  if (playing) video.play().catch(() => undefined);
  else video.pause();
}

/** Opens `source` as the picture or the video that it turns out to be. */
export async function openStillOrLive<Opened>(
  scope: string,
  source: MovingSource,
  signal: AbortSignal,
  openStill: (source: PictureSource) => Promise<Opened>,
  follow: (source: LiveSource) => Promise<Opened>,
): Promise<Opened> {
  let failure: LimnerError | undefined;
  if (!looksLive(source)) {
    try {
      return await openStill(source as PictureSource);
    } catch (error) {
      if (signal.aborted || !mayBeLive(source, error)) throw error;
      failure = error;
    }
  }
  const live = await openLive(source, signal);
  signal.throwIfAborted();
  if (live) return follow(live);
  throw (
    failure ??
    new LimnerError(
      scope,
      'LOAD_FAILED',
      'could not play the video; check its address, its format and, on another origin, its Access-Control-Allow-Origin header',
    )
  );
}
