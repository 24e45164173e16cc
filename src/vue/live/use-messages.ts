import { triggerRef } from 'vue';
import type { Readable } from '../../core/store.js';
import { type StateRefs, useStore } from '../use-store.js';

/**
 * A ref for each part of a connection's state. Every message reaches `data` and its watchers, even
 * one that repeats the last, which the user may have emptied the ref of since.
 */
export function useMessages<State extends { data: unknown; received: number }>(
  store: Readable<State>,
): StateRefs<State> {
  return useStore(store, (refs, state, before) => {
    if (state.received === before.received || state.data !== before.data) return;
    if (refs.data.value === state.data) triggerRef(refs.data);
    else refs.data.value = state.data;
  });
}
