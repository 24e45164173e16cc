import { type Ref, shallowRef, type ShallowRef, watch } from 'vue';
import type { Pausable } from '../../data/browser/frame-loop.js';
import {
  createHistory,
  type HistoryActions,
  type HistoryOptions,
  type HistoryState,
} from '../../data/browser/history.js';
import { isEvent } from '../../data/is-event.js';
import { unproxy } from '../unproxy.js';
import { type StateRefs, useStore } from '../use-store.js';

export interface Options<Value, Stored> extends HistoryOptions {
  /** Records nested changes, as copies. Default false. */
  deep?: boolean;
  flush?: 'pre' | 'post' | 'sync';
  clone?: boolean | ((value: Value) => Value);
  dump?: (value: Value) => Stored;
  parse?: (snapshot: Stored) => Value;
}

export interface RefHistory<Value, Stored>
  extends StateRefs<HistoryState<Stored>>, HistoryActions, Pausable {
  source: Ref<Value>;
  isTracking: ShallowRef<boolean>;
  resume(commitNow?: boolean | Event): void;
  commit(): void;
  /** Drops what has not been committed. */
  reset(): void;
  /** Records all that `change` does as one step, unless it cancels. */
  batch(change: (cancel: () => void) => void): void;
  dispose(): void;
}

/** Undo and redo for a ref. */
export function useRefHistory<Value, Stored = Value>(
  source: Ref<Value>,
  options: Options<Value, Stored> = {},
): RefHistory<Value, Stored> {
  return bindHistory(source, options);
}

/** `gate` says when a change is committed, and `accepts` whether it makes a step. */
export function bindHistory<Value, Stored>(
  source: Ref<Value>,
  options: Options<Value, Stored>,
  { gate = (act: () => void): unknown => act(), accepts = (): boolean => true } = {},
): RefHistory<Value, Stored> {
  const { deep = false, flush, clone = deep, dump: ownDump, parse: ownParse, ...rest } = options;
  const copy = (value: unknown): never =>
    (typeof clone === 'function' ? clone(value as Value) : clone ? unproxy(value) : value) as never;
  const [dump, parse] = [ownDump ?? copy, ownParse ?? copy];
  const store = createHistory<Stored>(dump(source.value), rest);
  const isTracking = shallowRef(true);
  let isOwnChange = false;
  let isDirty = false;

  function commit(): void {
    isDirty = false;
    if (accepts()) store.commit(dump(source.value));
  }

  function unrecorded(change: () => void): void {
    isOwnChange = true;
    try {
      change();
    } finally {
      isOwnChange = isDirty = false;
    }
  }

  const reset = (): void => unrecorded(() => (source.value = parse(store.get().last.snapshot)));
  const travel = (step: () => void) => (): void => {
    if (isDirty) commit();
    const { last } = store.get();
    step();
    if (store.get().last !== last) reset();
  };
  // The first watcher tells the user's changes from ours as they happen; the second batches them.
  const stops = [
    watch(source, () => (isDirty ||= isTracking.value && !isOwnChange), { deep, flush: 'sync' }),
    watch(source, () => isDirty && gate(() => isDirty && commit()), { deep, flush }),
  ];

  return {
    ...useStore(store),
    source,
    isTracking,
    commit,
    reset,
    undo: travel(store.undo),
    redo: travel(store.redo),
    clear: store.clear,
    pause: () => void (isTracking.value = false),
    resume(commitNow) {
      isTracking.value = true;
      if (commitNow && !isEvent(commitNow)) commit();
    },
    batch(change) {
      let isCancelled = false;
      unrecorded(() => change(() => (isCancelled = true)));
      if (!isCancelled) commit();
    },
    dispose() {
      stops.forEach((stop) => stop());
      store.clear();
    },
  };
}
