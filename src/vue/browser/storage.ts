import {
  type MaybeRefOrGetter,
  onScopeDispose,
  type Ref,
  ref,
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

interface Options<Value> extends StorageOptions<Value> {
  /** Saves nested changes. Default true. */
  deep?: boolean;
  shallow?: boolean;
  flush?: 'pre' | 'post' | 'sync';
}
type StorageRef<Value> = Ref<Value, Value | null | undefined>;

function useStorage<Value>(
  area: StorageArea,
  key: MaybeRefOrGetter<string>,
  initial: MaybeRefOrGetter<Value>,
  { deep = true, shallow, flush, ...options }: Options<Value> = {},
): StorageRef<Value> {
  // A copy, so that nested changes leave the default as it was.
  const defaults = (): Value => unproxy(toValue(initial));
  const data = (shallow ? shallowRef(defaults()) : ref(defaults())) as Ref<Value>;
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

  whenLive(() => {
    // A change made just before unmounting would otherwise go with its watcher.
    onScopeDispose(() => save?.(), true);
    watch(() => toValue(key), connect, { immediate: true, flush });
    watch(data, () => save?.(), { deep, flush });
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
