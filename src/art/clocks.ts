import { followVideo } from '../core/picture/follow-video.js';
import type { LiveSource } from '../core/picture/live-source.js';
import { type Playhead, startPlayhead } from '../motion/playhead.js';

/** What moves art on while it plays. A position is in plays: 1.5 is halfway through the second. */
export interface Clock {
  /** Makes it run or stand. Frames come only while the art is also seen. */
  sync(isRunning: boolean, isSeen: boolean): void;
  seek(position: number): void;
  stop(): void;
}

export interface ClockSettings {
  durationMs: number;
  plays: number;
  position: number;
  onPosition(position: number): void;
}

/** The time of day. */
export function frameClock({ durationMs, plays, position, onPosition }: ClockSettings): Clock {
  let playhead: Playhead | undefined;
  function stop(): void {
    playhead?.stop();
    playhead = undefined;
  }
  return {
    sync(isRunning, isSeen) {
      if (!isRunning) return stop();
      playhead?.setSeen(isSeen);
      const run = { done: position, plays, duration: durationMs, delay: 0 };
      playhead ??= startPlayhead(
        { ...run, onPosition: (done) => () => onPosition((position = done)) },
        isSeen,
      );
    },
    seek(next) {
      stop();
      position = next;
    },
    stop,
  };
}

/** The time of a video, which reports each of its frames. The user's own is never played or moved. */
export function videoClock(
  live: LiveSource,
  element: Element,
  { durationMs, plays, position, onPosition }: ClockSettings,
): Clock {
  const { video, owned } = live;
  const stopped = new AbortController();
  const { signal } = stopped;
  const isSeekable = owned && Number.isFinite(video.duration);
  let running = false;
  let playsDone = Math.floor(position);
  let share = position % 1;

  function report(): void {
    const now = durationMs ? ((video.currentTime * 1000) / durationMs) % 1 : 0;
    // Only a jump from the end to the start is a new play.
    if (now < share - 0.5) playsDone++;
    share = now;
    if (isSeekable) video.loop = playsDone + 1 < plays;
    onPosition(isSeekable && video.ended ? plays : playsDone + share);
    sync();
  }
  const viewer = {
    element,
    reducedMotion: () => 'never' as const,
    isReady: () => running && !video.ended,
  };
  const sync = followVideo(live, { ...viewer, onFrame: () => running && report() }, signal);
  for (const type of ['seeked', 'ended']) video.addEventListener(type, report, { signal });

  return {
    sync(isRunning) {
      running = isRunning;
      sync();
    },
    seek(next) {
      if (!isSeekable) return;
      playsDone = 0;
      // The very end of a video that loops is its start.
      video.currentTime = Math.min((next * durationMs) / 1000, video.duration - 0.001);
      share = (video.currentTime * 1000) / durationMs;
    },
    stop: () => stopped.abort(),
  };
}
