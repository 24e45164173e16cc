import { useEffect } from 'react';
import {
  createFrameLoop,
  type FrameCallback,
  type FrameLoopOptions,
  type Pausable,
} from '../../data/browser/frame-loop.js';
import { createTween, type Tweened, type TweenOptions } from '../../data/browser/tween.js';
import { useLatest, useStore } from '../use-store.js';

/** Calls `callback` each frame, without rendering. */
export function useRafFn(
  callback: FrameCallback,
  options: FrameLoopOptions = {},
): Pausable & { isActive: boolean } {
  const latest = useLatest({ callback });
  const settings = useLatest(options);
  const [state, { pause, resume }] = useStore(() =>
    createFrameLoop((frame) => latest.callback(frame), settings),
  );
  return { ...state, pause, resume };
}

/** A number, or a list of them, that glides after `source`. It renders at each frame on the way. */
export function useTween(source: number, options?: TweenOptions): number;
export function useTween(source: readonly number[], options?: TweenOptions): readonly number[];
export function useTween(source: Tweened, options: TweenOptions = {}): Tweened {
  const latest = useLatest(options);
  const [{ value }, { set }] = useStore(() => createTween(source, latest));
  useEffect(() => set(source), [set, source]);
  return value;
}
