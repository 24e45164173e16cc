import {
  type MaybeRefOrGetter,
  onScopeDispose,
  type ShallowRef,
  shallowRef,
  toValue,
  watch,
} from 'vue';
import { whenLive } from '../../vue/use-store.js';

export interface Pausable {
  isActive: Readonly<ShallowRef<boolean>>;
  pause(): void;
  resume(): void;
}

/** Calls `callback` every `interval` ms, for the life of the current scope. */
export function useIntervalFn(
  callback: () => void,
  interval: MaybeRefOrGetter<number> = 1000,
  { immediate = true, immediateCallback = false } = {},
): Pausable {
  const isActive = shallowRef(false);
  let timer: ReturnType<typeof setInterval> | undefined;

  function pause(): void {
    clearInterval(timer);
    isActive.value = false;
  }

  function resume(): void {
    if (!(toValue(interval) > 0)) return;
    clearInterval(timer);
    timer = setInterval(callback, toValue(interval));
    isActive.value = true;
    if (immediateCallback) callback();
  }

  if (immediate) whenLive(resume);
  watch(
    () => toValue(interval),
    () => isActive.value && resume(),
  );
  onScopeDispose(pause, true);
  return { isActive, pause, resume };
}
