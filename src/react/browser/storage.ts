import type { LimnerError } from '../../core/errors.js';
import {
  createStoredValue,
  type StorageArea,
  type StorageChange,
  type StorageOptions,
} from '../../data/browser/storage.js';
import {
  createUrlParams,
  type UrlMode,
  type UrlParams,
  type UrlParamsOptions,
  type UrlParamsStore,
} from '../../data/browser/url-params.js';
import { useLatest, useStore } from '../use-store.js';

type Stored<Value> = [
  value: Value,
  set: (change: StorageChange<Value>) => void,
  error: LimnerError | null,
];

function useStorage<Value>(
  area: StorageArea,
  key: string,
  initial: Value | (() => Value),
  options: StorageOptions<Value> = {},
): Stored<Value> {
  const latest = useLatest(options);
  const [{ value, error }, { set }] = useStore(
    () => createStoredValue(area, key, initial, latest),
    [key],
  );
  return [value, set, error];
}

/** State that is kept in `localStorage`. Null removes the key. */
export function useLocalStorage<Value>(
  key: string,
  initial: Value | (() => Value),
  options?: StorageOptions<Value>,
): Stored<Value> {
  return useStorage('localStorage', key, initial, options);
}

/** State that is kept in `sessionStorage`. Null removes the key. */
export function useSessionStorage<Value>(
  key: string,
  initial: Value | (() => Value),
  options?: StorageOptions<Value>,
): Stored<Value> {
  return useStorage('sessionStorage', key, initial, options);
}

/** The URL's parameters, and a function that changes the ones it is given. */
export function useUrlSearchParams(
  mode?: UrlMode,
  options: UrlParamsOptions = {},
): [params: UrlParams, set: UrlParamsStore['set']] {
  const latest = useLatest(options);
  const [{ params }, { set }] = useStore(() => createUrlParams(mode, latest), [mode]);
  return [params, set];
}
