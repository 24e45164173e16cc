import { readAnimation, timingOf } from '../core/picture/animation.js';
import type { Size } from '../pipeline/frame.js';
import { frameAt } from '../pipeline/timeline.js';
import type { BrowserSource } from './source.js';

/** Gives `undefined` for a still, and in a browser that cannot decode an animation frame by frame. */
export async function openAnimated(
  file: Blob,
  size: Size,
  signal: AbortSignal,
): Promise<BrowserSource | undefined> {
  if (typeof ImageDecoder === 'undefined') return undefined;
  const data = new Uint8Array(await file.arrayBuffer());
  const animation = readAnimation(data);
  if (!animation) return undefined;
  signal.throwIfAborted();
  const decoder = new ImageDecoder({ data, type: `image/${animation.format}` });
  signal.addEventListener('abort', () => decoder.close());
  const timing = timingOf(animation);
  return {
    timing,
    size: () => size,
    readSize: (wanted) => wanted,
    async grab(_, ms = 0) {
      const { image } = await decoder.decode({ frameIndex: frameAt(timing.starts, ms) });
      return createImageBitmap(image).finally(() => image.close());
    },
  };
}
