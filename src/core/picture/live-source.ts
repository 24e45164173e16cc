import { outcome } from '../abort.js';
import type { MovingSource } from './moving-source.js';

/** A video to follow. We play and pause only one that we made. */
export interface LiveSource {
  video: HTMLVideoElement;
  owned: boolean;
}

/**
 * Opens `source` as a video with a frame to show, or gives `undefined` if it is not one. What it
 * opens is closed when `signal` aborts; a stream's tracks are left running for their owner.
 */
export async function openLive(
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
