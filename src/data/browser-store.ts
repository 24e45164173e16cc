import { isBrowser, type Stop } from '../core/listen.js';
import { createStore, type Readable, type Store } from '../core/store.js';

/** A store of something that the browser knows. `get()` has that value even before a subscriber comes. */
export interface BrowserReadable<State> extends Readable<State> {
  /** What a server renders, and so what hydration must start from. */
  readonly serverState: State;
}

/**
 * `read` brings the state up to date, and does nothing else, since a render may cause it. It is
 * called while nobody listens; from the first subscriber on, what `start` sets up does that job.
 */
export function createBrowserStore<State extends object>(
  serverState: State,
  read: () => void,
  start: () => Stop,
): Store<State> & { readable: BrowserReadable<State> } {
  let isHeard = false;
  const store = createStore(serverState, () => {
    refresh();
    isHeard = true;
    const stop = start();
    return () => {
      isHeard = false;
      stop();
    };
  });

  function refresh(): void {
    if (!isHeard && isBrowser()) read();
  }

  function get(): State {
    refresh();
    return store.get();
  }

  return { ...store, readable: { ...store.readable, get, serverState } };
}
