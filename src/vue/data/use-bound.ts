import { getCurrentInstance, onMounted, onScopeDispose, type ShallowRef, shallowRef } from 'vue';
import type { Bindable } from '../../data/rest/index.js';
import { type ComputedRefs, computedRefs } from '../computed-refs.js';

/**
 * A ref for each field of the state. Unlike `useHeadless`, it listens before it starts, so that
 * `await execute()` in `setup` fills the refs, on a server too.
 */
export function useBound<State extends object>(bindable: Bindable<State>): ComputedRefs<State> {
  const state: ShallowRef<State> = shallowRef(bindable.get());
  const stops = [bindable.subscribe((next) => (state.value = next))];
  const start = (): unknown => stops.push(bindable.start());
  if (getCurrentInstance()) onMounted(start);
  else start();
  onScopeDispose(() => stops.forEach((stop) => stop()), true);
  return computedRefs(state);
}
