import { useEffect, useState, useSyncExternalStore } from 'react';
import { type Bindable, type Engine, engineOf } from '../../data/rest/index.js';
import { useClient } from './client.js';

/** Makes something once for each client that the component is given. */
export function usePerClient<Made>(make: (engine: Engine) => Made): [made: Made, engine: Engine] {
  const engine = engineOf(useClient());
  const [held, setHeld] = useState((): [Made, Engine] => [make(engine), engine]);
  if (held[1] === engine) return held;
  const next: [Made, Engine] = [make(engine), engine];
  setHeld(next);
  return next;
}

export function useBound<State>(bindable: Bindable<State>): State {
  useEffect(() => bindable.start(), [bindable]);
  return useSyncExternalStore(bindable.subscribe, bindable.get, bindable.get);
}
