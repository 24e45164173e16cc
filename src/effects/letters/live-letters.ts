import type { Picture } from '../../core/picture/picture.js';
import { Letters } from './letters.js';

/** Whether a frame's stored pixels are the ones shown: not turned, mirrored or stretched. */
function isAsShown(frame: VideoFrame, video: HTMLVideoElement): boolean {
  // A browser that does not report a frame's rotation may still apply one.
  const { rotation, flip, visibleRect } = frame as VideoFrame & {
    rotation?: number;
    flip?: boolean;
  };
  return (
    rotation === 0 &&
    !flip &&
    visibleRect?.width === video.videoWidth &&
    visibleRect.height === video.videoHeight
  );
}

/** `Letters`, with a faster way to take one frame of a video after another. */
export class LiveLetters extends Letters {
  #pixels: Int32Array | undefined;

  /** As `loadImage(video)`. WebCodecs copies a frame in under a third of the time that a canvas takes. */
  async loadFrame(video: HTMLVideoElement, signal: AbortSignal): Promise<unknown> {
    const picture = await this.#copyFrame(video);
    signal.throwIfAborted();
    return picture ? this.setPicture(picture) : this.loadImage(video);
  }

  override destroy(): void {
    super.destroy();
    this.#pixels = undefined;
  }

  async #copyFrame(video: HTMLVideoElement): Promise<Picture | undefined> {
    const { videoWidth: width, videoHeight: height } = video;
    let frame: VideoFrame | undefined;
    try {
      frame = new VideoFrame(video);
      if (!isAsShown(frame, video)) return undefined;
      if (this.#pixels?.length !== width * height) this.#pixels = new Int32Array(width * height);
      const pixels = this.#pixels;
      const planes = await frame.copyTo(pixels, { format: 'RGBA' });
      // A browser that ignores `format` gives the planes of YUV.
      return planes.length === 1 ? { width, height, pixels } : undefined;
    } catch {
      // No WebCodecs, or a frame that it refuses: the canvas either copes or explains.
      return undefined;
    } finally {
      frame?.close();
    }
  }
}
