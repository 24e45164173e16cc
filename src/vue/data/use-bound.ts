import {
  computed,
  type ComputedRef,
  getCurrentInstance,
  onMounted,
  onScopeDispose,
  shallowRef,
} from 'vue';
import type { Bindable } from '../../data/rest/index.js';

export type Refs<State> = { [Name in keyof State]: ComputedRef<State[Name]> };

/**
 * A ref for each field of the state. Unlike `useHeadless`, it listens before it starts, so that
 * `await execute()` in `setup` fills the refs, on a server too.
 */
export function useBound<State extends object>(bindable: Bindable<State>): Refs<State> {
  const state = shallowRef(bindable.get());
  const stops = [bindable.subscribe((next) => (state.value = next))];
  const start = (): unknown => stops.push(bindable.start());
  if (getCurrentInstance()) onMounted(start);
  else start();
  onScopeDispose(() => stops.forEach((stop) => stop()), true);
  const names = Object.keys(bindable.get()) as (keyof State)[];
  return Object.fromEntries(
    names.map((name) => [name, computed(() => (state.value as State)[name])]),
  ) as Refs<State>;
}
