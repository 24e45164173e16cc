import { getCurrentInstance, type MaybeRefOrGetter, onMounted } from 'vue';
import type { StorageArea } from '../../data/browser/storage.js';
import { type Options, type StorageRef, useStorage } from '../../vue/browser/storage.js';
import { whenLive } from '../../vue/use-store.js';
import { type EventFilter, gateOf } from './event-filter.js';

export type RemovableRef<Value> = StorageRef<Value>;

export interface UseStorageOptions<Value> extends Options<Value> {
  /** Says when a change is saved. */
  eventFilter?: EventFilter;
  /** Reads storage only once the component is mounted. Default false. */
  initOnMounted?: boolean;
}

type UseStorage = <Value>(
  key: MaybeRefOrGetter<string>,
  initial: MaybeRefOrGetter<Value>,
  options?: UseStorageOptions<Value>,
) => RemovableRef<Value>;

function storageHook(area: StorageArea): UseStorage {
  return (key, initial, { eventFilter, initOnMounted, ...options } = {}) =>
    useStorage(area, key, initial, options, {
      start: initOnMounted && getCurrentInstance() ? onMounted : whenLive,
      gate: gateOf(eventFilter),
    });
}

/** A ref that is kept in `localStorage`. Null removes the key. */
export const useLocalStorage = /* @__PURE__ */ storageHook('localStorage');

/** A ref that is kept in `sessionStorage`. Null removes the key. */
export const useSessionStorage = /* @__PURE__ */ storageHook('sessionStorage');
