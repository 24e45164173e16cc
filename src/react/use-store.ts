import {
  type DependencyList,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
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

/** A store's state, for rendering. A server and hydration get `serverState`, if there is one. */
export function useSubscribed<State>({
  get,
  subscribe,
  serverState,
}: Pick<Readable<State>, 'get' | 'subscribe'> & { serverState?: State }): State {
  return useSyncExternalStore(subscribe, get, () => serverState ?? get());
}

/** A layout effect, of which React 18 would warn on a server. */
export const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Subscribes to a store, which is made anew when `deps` change. */
export function useStore<Bound extends Readable<unknown>>(
  create: () => Bound,
  deps: DependencyList = [],
): [state: ReturnType<Bound['get']>, store: Bound] {
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo
  const store = useMemo(create, deps);
  return [useSubscribed(store) as ReturnType<Bound['get']>, store];
}
