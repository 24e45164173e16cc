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

/** Opens `source` as the picture or the video that it turns out to be. `openVideo` gives `undefined` for what is none. */
export async function openStillOrLive<Opened>(
  scope: string,
  source: MovingSource,
  signal: AbortSignal,
  openStill: (source: PictureSource) => Promise<Opened>,
  openVideo: () => Promise<Opened | undefined>,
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
  const video = await openVideo();
  signal.throwIfAborted();
  if (video) return video;
  throw (
    failure ??
    new LimnerError(
      scope,
      'LOAD_FAILED',
      'could not play the video; check its address, its format and, on another origin, its Access-Control-Allow-Origin header',
    )
  );
}
