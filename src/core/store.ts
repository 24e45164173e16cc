export interface Store<State> {
  get(): State;
  /** Merges `changes` in, and tells the listeners if anything differs. */
  update(changes: Partial<State>): void;
  subscribe(listener: (state: State) => void): () => void;
  /** Drops every listener. */
  clear(): void;
}

/** `start` runs when the first listener comes, and what it returns runs when the last one goes. */
export function createStore<State extends object>(
  initial: State,
  start?: () => () => void,
): Store<State> {
  let state = initial;
  const listeners = new Set<(state: State) => void>();
  let stop: (() => void) | undefined;

  function stopIfUnheard(): void {
    if (listeners.size) return;
    const stopping = stop;
    stop = undefined;
    stopping?.();
  }

  return {
    get: () => state,
    update(changes) {
      const names = Object.keys(changes) as (keyof State)[];
      if (names.every((name) => Object.is(state[name], changes[name]))) return;
      state = { ...state, ...changes };
      for (const listener of [...listeners]) if (listeners.has(listener)) listener(state);
    },
    subscribe(listener) {
      listeners.add(listener);
      if (listeners.size === 1) stop ??= start?.();
      return () => {
        listeners.delete(listener);
        stopIfUnheard();
      };
    },
    clear() {
      listeners.clear();
      stopIfUnheard();
    },
  };
}
