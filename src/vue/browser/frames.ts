import {
  computed,
  type ComputedRef,
  type MaybeRefOrGetter,
  type ShallowRef,
  toValue,
  watch,
} from 'vue';
import {
  createFrameLoop,
  type FrameCallback,
  type FrameLoopOptions,
  type Pausable,
} from '../../data/browser/frame-loop.js';
import { createTween, type Tweened, type TweenOptions } from '../../data/browser/tween.js';
import { useStore } from '../use-store.js';
import { liveOptions, type MaybeRefs } from './targets.js';

/** Calls `callback` each frame. */
export function useRafFn(
  callback: FrameCallback,
  options: MaybeRefs<FrameLoopOptions> = {},
): Pausable & { isActive: Readonly<ShallowRef<boolean>> } {
  const store = createFrameLoop(callback, liveOptions<FrameLoopOptions>(options, 'fpsLimit'));
  return { ...useStore(store), pause: store.pause, resume: store.resume };
}

export function liveTweenOptions(options: MaybeRefs<TweenOptions>): TweenOptions {
  return liveOptions(options, 'durationMs', 'duration', 'delayMs', 'delay', 'disabled');
}

type Numbers = MaybeRefOrGetter<readonly MaybeRefOrGetter<number>[]>;

/** A number, or a list of them, that glides after `source`. */
export function useTransition(
  source: MaybeRefOrGetter<number>,
  options?: MaybeRefs<TweenOptions>,
): ComputedRef<number>;
export function useTransition(
  source: Numbers,
  options?: MaybeRefs<TweenOptions>,
): ComputedRef<number[]>;
export function useTransition(
  source: MaybeRefOrGetter<number> | Numbers,
  options: MaybeRefs<TweenOptions> = {},
): ComputedRef<Tweened> {
  function read(): Tweened {
    const value = toValue<number | readonly MaybeRefOrGetter<number>[]>(source);
    return typeof value === 'number' ? value : value.map((item) => toValue(item));
  }
  const store = createTween(read(), liveTweenOptions(options));
  const { value } = useStore(store);
  watch(read, store.set);
  return computed(() => value.value);
}
