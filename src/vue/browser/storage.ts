import {
  isReadonly,
  isRef,
  type MaybeRefOrGetter,
  onScopeDispose,
  ref,
  type Ref,
  shallowRef,
  toRaw,
  toValue,
  watch,
} from 'vue';
import {
  createStoredValue,
  type StorageArea,
  type StorageOptions,
} from '../../data/browser/storage.js';
import { unproxy } from '../unproxy.js';
import { whenLive } from '../use-store.js';

export interface Options<Value> extends StorageOptions<Value> {
  /** Saves nested changes. Default true. */
  deep?: boolean;
  shallow?: boolean;
  flush?: 'pre' | 'post' | 'sync';
}
export type StorageRef<Value> = Ref<Value, Value | null | undefined>;

export function useStorage<Value>(
  area: StorageArea,
  key: MaybeRefOrGetter<string>,
  initial: MaybeRefOrGetter<Value>,
  { deep = true, shallow, flush, ...options }: Options<Value> = {},
  /** When to begin, and when to act on a change. */
  { start = whenLive, gate = (act: () => void): unknown => act() } = {},
): StorageRef<Value> {
  // A ref that can be written is itself kept in step, so its default is the value that it has now.
  const own = isRef(initial) && !isReadonly(initial) ? initial : undefined;
  const source = own ? unproxy(own.value) : initial;
  // A copy, so that nested changes leave the default as it was.
  const defaults = (): Value => unproxy(toValue<Value>(source));
  const data = (own ?? (shallow ? shallowRef(defaults()) : ref(defaults()))) as Ref<Value>;
  let save: (() => void) | undefined;

  function connect(name: string, _: unknown, onCleanup: (cleanup: () => void) => void): void {
    const store = createStoredValue(area, name, defaults, options);
    const show = (): void => void (data.value = store.get().value);
    save = () => {
      store.setIfChanged(toRaw(data.value));
      data.value ??= store.get().value;
    };
    onCleanup(store.subscribe(show));
    show();
  }

  start(() => {
    // A change made just before unmounting would otherwise go with its watcher.
    onScopeDispose(() => save?.(), true);
    watch(() => toValue(key), connect, { immediate: true, flush });
    watch(data, () => gate(() => save?.()), { deep, flush });
  });
  return data;
}

/** A ref that is kept in `localStorage`. Null removes the key. */
export function useLocalStorage<Value>(
  key: MaybeRefOrGetter<string>,
  initial: MaybeRefOrGetter<Value>,
  options?: Options<Value>,
): StorageRef<Value> {
  return useStorage('localStorage', key, initial, options);
}

/** A ref that is kept in `sessionStorage`. Null removes the key. */
export function useSessionStorage<Value>(
  key: MaybeRefOrGetter<string>,
  initial: MaybeRefOrGetter<Value>,
  options?: Options<Value>,
): StorageRef<Value> {
  return useStorage('sessionStorage', key, initial, options);
}
