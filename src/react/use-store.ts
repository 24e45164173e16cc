import {
  type DependencyList,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import type { Readable } from '../core/store.js';

function refill(target: object, source: object): void {
  for (const name in target) if (!(name in source)) Reflect.deleteProperty(target, name);
  Object.assign(target, source);
}

/** One object for the life of the component, which holds what the last committed render gave, even in a child's effect. */
export function useLatest<Values extends object>(values: Values): Values {
  const [latest] = useState(() => ({ ...values }));
  useInsertionEffect(() => refill(latest, values));
  return latest;
}

/** A store's state, for rendering. */
export function useSubscribed<State>({
  get,
  subscribe,
}: Pick<Readable<State>, 'get' | 'subscribe'>): State {
  return useSyncExternalStore(subscribe, get, get);
}

/** Subscribes to a store, which is made anew when `deps` change. Hydration sees its first state. */
export function useStore<Bound extends Readable<unknown>>(
  create: () => Bound,
  deps: DependencyList = [],
): [state: ReturnType<Bound['get']>, store: Bound] {
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo
  const store = useMemo(create, deps);
  return [useSubscribed(store) as ReturnType<Bound['get']>, store];
}
