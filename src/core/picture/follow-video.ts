import { isMotionReduced, type ReducedMotion, watchReducedMotion } from '../reduced-motion.js';
import { watchVisibility } from '../visibility.js';
import { type LiveSource, setPlaying } from './live-source.js';

/** Whoever shows a video's frames. */
export interface VideoViewer {
  /** Frames are wanted only while this can be seen. */
  element: Element;
  reducedMotion(): ReducedMotion | undefined;
  /** Whether it has shown a frame, and has not failed since. */
  isReady(): boolean;
  /** The video may show another frame now. */
  onFrame(): void;
}

/**
 * Follows a video until `signal` aborts, while it can be seen and may move, and costs nothing
 * otherwise. Call the returned function to hear of the next frame, and after any change to the viewer.
 */
export function followVideo(
  { video, owned }: LiveSource,
  viewer: VideoViewer,
  signal: AbortSignal,
): () => void {
  let seen = false;
  let pending: number | undefined;

  function cancel(): void {
    if (pending !== undefined) video.cancelVideoFrameCallback(pending);
    pending = undefined;
  }

  function mayMove(): boolean {
    return seen && !isMotionReduced(viewer.reducedMotion());
  }

  function sync(): void {
    if (signal.aborted) return;
    const moving = mayMove() && viewer.isReady();
    if (owned && video.paused === moving) setPlaying(video, moving);
    if (!moving) return cancel();
    pending ??= video.requestVideoFrameCallback(() => {
      pending = undefined;
      viewer.onFrame();
    });
  }

  // A paused video that was moved while we looked away sends no frame to tell us.
  function resume(): void {
    if (mayMove()) viewer.onFrame();
    else sync();
  }

  const stops = [
    cancel,
    watchReducedMotion(resume),
    watchVisibility(viewer.element, (visible) => {
      seen = visible;
      resume();
    }),
  ];
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  return sync;
}
