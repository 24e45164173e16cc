import { type SetStateAction, useCallback, useMemo, useState, useSyncExternalStore } from 'react';
import { createStore } from '../../core/store.js';
import {
  createHistory,
  type HistoryActions,
  type HistoryOptions,
  type HistoryState,
} from '../../data/browser/history.js';
import {
  type CounterActions,
  counterActions,
  type CounterOptions,
  type CycleActions,
  cycleActions,
  cycleIndex,
  type CycleOptions,
} from '../../data/browser/values.js';
import { useLatest, useStore } from '../use-store.js';

type Setter<Value> = (change: SetStateAction<Value>) => void;

function applied<Value>(change: SetStateAction<Value>, last: Value): Value {
  return typeof change === 'function' ? (change as (last: Value) => Value)(last) : change;
}

/** Makes a hook like `useState`, whose one value is shared by all who call it. */
export function createGlobalState<Value>(
  initial: Value | (() => Value),
): () => [Value, Setter<Value>] {
  const first = { value: typeof initial === 'function' ? (initial as () => Value)() : initial };
  const { get, subscribe, update } = createStore(first);
  const set: Setter<Value> = (change) => update({ value: applied(change, get().value) });
  return function useGlobalState() {
    return [useSyncExternalStore(subscribe, get, () => first).value, set];
  };
}

/** State with undo and redo. `set` makes a step, and `replace` changes the present one. */
export function useHistory<Value>(
  initial: Value,
  options?: HistoryOptions,
): HistoryState<Value> &
  HistoryActions & { value: Value; set: Setter<Value>; replace: Setter<Value> } {
  const [state, store] = useStore(() => createHistory(initial, options));
  const actions = useMemo(() => {
    const { get, commit, replace, undo, redo, clear } = store;
    const setter =
      (write: (value: Value) => void): Setter<Value> =>
      (change) => {
        const { snapshot } = get().last;
        const value = applied(change, snapshot);
        if (!Object.is(value, snapshot)) write(value);
      };
    return { set: setter(commit), replace: setter(replace), undo, redo, clear };
  }, [store]);
  return { ...state, value: state.last.snapshot, ...actions };
}

/** A switch. `toggle` sets it if given a boolean, and otherwise flips it. */
export function useToggle(initial = false): [value: boolean, toggle: (value?: unknown) => void] {
  const [value, set] = useState(initial);
  return [
    value,
    useCallback((next) => set((last) => (typeof next === 'boolean' ? next : !last)), []),
  ];
}

/** A count between `min` and `max`. */
export function useCounter(
  initial = 0,
  options: CounterOptions = {},
): CounterActions & { count: number } {
  const latest = useLatest(options);
  const [{ count }, { get, update }] = useStore(() => createStore({ count: initial }));
  const actions = useMemo(
    () =>
      counterActions(
        () => get().count,
        (count) => update({ count }),
        latest,
      ),
    [get, update, latest],
  );
  return { count, ...actions };
}

/** Steps through a list, round and round. */
export function useCycleList<Item>(
  list: readonly Item[],
  options: CycleOptions<Item> = {},
): CycleActions<Item> & { state: Item; index: number } {
  const latest = useLatest({ ...options, list });
  const [{ item }, { get, update }] = useStore(() =>
    createStore({ item: options.initialValue ?? list[0] }),
  );
  const actions = useMemo(
    () =>
      cycleActions(
        () => latest.list,
        () => cycleIndex(latest.list, get().item, latest),
        (item) => update({ item }),
      ),
    [get, update, latest],
  );
  const index = cycleIndex(list, item, options);
  return { state: list[index], index, ...actions };
}
