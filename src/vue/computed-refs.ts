import { computed, type ComputedRef, type Ref } from 'vue';

export type ComputedRefs<State> = { [Name in keyof State]: ComputedRef<State[Name]> };

/** A read-only ref for each field of a state. */
export function computedRefs<State extends object>(
  state: Readonly<Ref<State>>,
): ComputedRefs<State> {
  const names = Object.keys(state.value) as (keyof State)[];
  return Object.fromEntries(
    names.map((name) => [name, computed(() => state.value[name])]),
  ) as ComputedRefs<State>;
}
