import {
  computed,
  type ComputedRef,
  type MaybeRefOrGetter,
  onScopeDispose,
  shallowRef,
  type ShallowRef,
  toValue,
  watch,
} from 'vue';
import type { Stop } from '../../core/listen.js';
import { createTween, mix, type Tweened, type TweenOptions } from '../../data/browser/tween.js';
import { liveTweenOptions } from '../../vue/browser/frames.js';
import type { MaybeRefs } from '../../vue/browser/targets.js';

export interface UseTransitionOptions<Value> extends MaybeRefs<TweenOptions> {
  /** The value at a share of the way. With it, a value may be of any type. */
  interpolation?: (from: Value, to: Value, share: number) => Value;
  /** Asked at each frame. A true answer ends the transition where it is. */
  abort?: () => unknown;
  /** It has no effect. */
  window?: Window;
}

/** A value that glides after `source`. */
export function useTransition(
  source: MaybeRefOrGetter<readonly MaybeRefOrGetter<number>[]>,
  options?: UseTransitionOptions<number[]>,
): ComputedRef<number[]>;
export function useTransition<Value>(
  source: MaybeRefOrGetter<Value>,
  options?: UseTransitionOptions<Value>,
): ComputedRef<Value>;
export function useTransition<Value>(
  source: MaybeRefOrGetter<Value>,
  { interpolation, abort, ...options }: UseTransitionOptions<Value> = {},
): ComputedRef<Value> {
  delete options.window;
  const between =
    interpolation ?? ((from, to, share) => mix(from as Tweened, to as Tweened, share) as Value);
  function read(): Value {
    const value = toValue(source);
    return Array.isArray(value) && !interpolation ? (value.map(toValue) as Value) : value;
  }
  const shown: ShallowRef<Value> = shallowRef(read());
  let stop: Stop | undefined;

  function glideTo(to: Value): void {
    const from = shown.value;
    const tween = createTween(0, liveTweenOptions(options));
    stop?.();
    stop = tween.subscribe(({ value: share }) => {
      if (!abort?.()) shown.value = share === 1 ? to : between(from, to, share as number);
      else {
        stop?.();
        liveTweenOptions(options).onFinished?.();
      }
    });
    tween.set(1);
  }

  watch(read, glideTo, { deep: true });
  onScopeDispose(() => stop?.(), true);
  return computed(() => (toValue(options.disabled) ? read() : shown.value));
}
