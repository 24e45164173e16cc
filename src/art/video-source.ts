import { openLive } from '../core/picture/live-source.js';
import { naturalSize, untilLoaded } from '../core/picture/load-picture.js';
import type { MovingSource } from '../core/picture/moving-source.js';
import { SCOPE } from '../pipeline/define-effect.js';
import type { BrowserSource } from './source.js';

/** Gives `undefined` if `source` is no video. */
export async function openVideo(
  source: MovingSource,
  signal: AbortSignal,
): Promise<BrowserSource | undefined> {
  signal.throwIfAborted();
  const live = await openLive(source, signal);
  if (!live) return undefined;
  const { video } = live;
  await untilLoaded(video, signal);
  return {
    live,
    size: () => naturalSize(SCOPE, video),
    readSize: (wanted) => wanted,
    async grab() {
      try {
        // This only takes a reference, and leaves the change from YUV to the worker.
        return new VideoFrame(video);
      } catch {
        return createImageBitmap(video);
      }
    },
  };
}
