import { useEffect, useState } from 'react';
import { type Bindable, type Engine, engineOf } from '../../data/rest/index.js';
import { useSubscribed } from '../use-store.js';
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

/** The state of a read or a write, which runs for as long as the component is mounted. */
export function useBound<State>(bindable: Bindable<State>): State {
  useEffect(() => bindable.start(), [bindable]);
  return useSubscribed(bindable);
}
