declare global {
  interface SymbolConstructor {
    /** Declared as RxJS declares it. It exists only where a polyfill has added it. */
    readonly observable: symbol;
  }
}

/** What anyone may do with a store. RxJS's `from()` takes it, and starts with the current state. */
export interface Readable<State> {
  /** The current state: the same object until something changes. */
  get(): State;
  /** Calls `listener` after each change of state. Returns a function that unsubscribes. */
  subscribe(listener: (state: State) => void): () => void;
  [Symbol.observable](): {
    subscribe(observer: { next(state: State): void }): { unsubscribe(): void };
  };
}

export interface Store<State> extends Readable<State> {
  /** The public part, to spread into a controller. */
  readable: Readable<State>;
  /** Merges `changes` in, and tells the listeners if anything differs. */
  update(changes: Partial<State>): void;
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

  const readable = {
    get: () => state,
    subscribe(listener: (state: State) => void) {
      listeners.add(listener);
      if (listeners.size === 1) stop ??= start?.();
      return () => {
        listeners.delete(listener);
        stopIfUnheard();
      };
    },
    [Symbol.observable ?? '@@observable']: () => ({
      subscribe(observer: { next(state: State): void }) {
        observer.next(state);
        return { unsubscribe: readable.subscribe(() => observer.next(state)) };
      },
    }),
  } as unknown as Readable<State>;

  return {
    ...readable,
    readable,
    update(changes) {
      const names = Object.keys(changes) as (keyof State)[];
      if (names.every((name) => Object.is(state[name], changes[name]))) return;
      state = { ...state, ...changes };
      for (const listener of [...listeners]) if (listeners.has(listener)) listener(state);
    },
    clear() {
      listeners.clear();
      stopIfUnheard();
    },
  };
}
