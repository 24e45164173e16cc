import { everyFrame } from '../../core/clock.js';
import { isBrowser, type Stop } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';

/** `delta` is the time since the last call, in ms, and 0 at the first. */
export type FrameCallback = (frame: { delta: number; timestamp: number }) => void;

export interface FrameLoopOptions {
  /** Starts at once. Default true. */
  immediate?: boolean;
  /** The most calls a second. Default: one each frame. */
  fpsLimit?: number | null;
  /** Pauses after each call. Default false. */
  once?: boolean;
}

export interface Pausable {
  pause(): void;
  resume(): void;
}

/** Calls `callback` each frame, on the clock that all of Limner shares. */
export function createFrameLoop(
  callback: FrameCallback,
  options: FrameLoopOptions = {},
): Readable<{ isActive: boolean }> & Pausable {
  warnOfUnknown('browser', 'a frame loop', options, ['immediate', 'fpsLimit', 'once']);
  let stop: Stop | undefined;
  const store = createStore({ isActive: false }, () => {
    if (options.immediate ?? true) resume();
    return pause;
  });

  function pause(): void {
    stop?.();
    stop = undefined;
    store.update({ isActive: false });
  }

  function resume(): void {
    if (stop || !isBrowser()) return;
    let last: number | undefined;
    stop = everyFrame((timestamp) => {
      const delta = timestamp - (last ?? timestamp);
      if (last !== undefined && options.fpsLimit && delta < 1000 / options.fpsLimit) return;
      last = timestamp;
      if (options.once) pause();
      callback({ delta, timestamp });
    });
    store.update({ isActive: true });
  }

  return { ...store.readable, pause, resume };
}
