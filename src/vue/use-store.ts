import {
  getCurrentInstance,
  inject,
  onMounted,
  onScopeDispose,
  type ShallowRef,
  shallowRef,
  ssrContextKey,
} from 'vue';
import { isBrowser, type Stop } from '../core/listen.js';
import type { Readable } from '../core/store.js';

export type StateRefs<State> = { [Name in keyof State]: ShallowRef<State[Name]> };

/** Runs `start` at once, as VueUse would; but never on a server, and only after hydration. */
export function whenLive(start: () => void): void {
  const instance = getCurrentInstance();
  if (!isBrowser() || (instance && inject(ssrContextKey, null))) return;
  // Only a component that is being hydrated has an element before it is mounted.
  if (instance?.vnode.el && !instance.isMounted) onMounted(start);
  else start();
}

/** Hears a store's state, now and at each change, for the life of the current scope. */
export function follow<State>(
  store: Readable<State> & { serverState?: State },
  listener: (state: State) => void,
): void {
  let stop: Stop | undefined;
  listener(store.serverState ?? store.get());
  whenLive(() => {
    stop = store.subscribe(listener);
    listener(store.get());
  });
  onScopeDispose(() => stop?.(), true);
}

/** A ref for each part of a store's state. `onChange` runs after the refs have taken a change. */
export function useStore<State extends object>(
  store: Readable<State>,
  onChange?: (refs: StateRefs<State>, state: State, before: State) => void,
): StateRefs<State> {
  const refs = {} as StateRefs<State>;
  let last: State | undefined;
  follow(store, (state) => {
    const before = last;
    last = state;
    for (const name in state) {
      if (!before) refs[name] = shallowRef(state[name]);
      else if (before[name] !== state[name]) refs[name].value = state[name];
    }
    if (before) onChange?.(refs, state, before);
  });
  return refs;
}
