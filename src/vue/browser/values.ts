import {
  computed,
  effectScope,
  hasInjectionContext,
  inject,
  isRef,
  type MaybeRef,
  type MaybeRefOrGetter,
  type Ref,
  type ShallowRef,
  shallowRef,
  ssrContextKey,
  toValue,
  watch,
  type WritableComputedRef,
} from 'vue';
import {
  type CounterActions,
  counterActions,
  type CounterOptions,
  type CycleActions,
  cycleActions,
  cycleIndex,
  type CycleOptions,
} from '../../data/browser/values.js';

/**
 * Runs `factory` once, in a scope that no component owns, and gives every caller its result. The
 * components of a server's render get one of their own, which ends with that request.
 */
export function createGlobalState<Args extends unknown[], State>(
  factory: (...args: Args) => State,
): (...args: Args) => State {
  const made = new WeakMap<object, State>();
  return (...args) => {
    const request = hasInjectionContext() ? inject<object | null>(ssrContextKey, null) : null;
    // State that was made outside any component has been set up for all of them.
    const owner = request && !made.has(factory) ? request : factory;
    if (!made.has(owner)) made.set(owner, effectScope(true).run(() => factory(...args)) as State);
    return made.get(owner) as State;
  };
}

interface ToggleOptions<Value> {
  truthyValue?: MaybeRefOrGetter<Value>;
  falsyValue?: MaybeRefOrGetter<Value>;
}
type Toggle<Value> = (value?: Value | Event) => Value;

/** A switch. Given a ref, it returns only the function that toggles it. */
export function useToggle<Value = boolean>(
  initial: Ref<Value>,
  options?: ToggleOptions<Value>,
): Toggle<Value>;
export function useToggle<Value = boolean>(
  initial?: Value,
  options?: ToggleOptions<Value>,
): [ShallowRef<Value>, Toggle<Value>];
export function useToggle(
  initial: unknown = false,
  { truthyValue = true, falsyValue = false }: ToggleOptions<unknown> = {},
): Toggle<unknown> | [ShallowRef<unknown>, Toggle<unknown>] {
  const state = shallowRef(initial);
  function toggle(value?: unknown): unknown {
    const opposite = toValue(state.value === toValue(truthyValue) ? falsyValue : truthyValue);
    return (state.value = value === undefined || value instanceof Event ? opposite : value);
  }
  return isRef(initial) ? toggle : [state, toggle];
}

/** A count between `min` and `max`. */
export function useCounter(
  initial: MaybeRef<number> = 0,
  options: CounterOptions = {},
): CounterActions & { count: Ref<number> } {
  const count = shallowRef(initial) as Ref<number>;
  return {
    count,
    ...counterActions(
      () => count.value,
      (value) => (count.value = value),
      options,
    ),
  };
}

/** Steps through a list, round and round. */
export function useCycleList<Item>(
  list: MaybeRefOrGetter<readonly Item[]>,
  options: Omit<CycleOptions<Item>, 'initialValue'> & {
    initialValue?: MaybeRefOrGetter<Item>;
  } = {},
): CycleActions<Item> & { state: ShallowRef<Item>; index: WritableComputedRef<number> } {
  const getList = (): readonly Item[] => toValue(list);
  const state = shallowRef(toValue(options.initialValue) ?? getList()[0]) as ShallowRef<Item>;
  const getIndex = (): number => cycleIndex(getList(), state.value, options);
  const actions = cycleActions(getList, getIndex, (item) => (state.value = item));
  watch(getList, () => actions.go(getIndex()));
  return { state, index: computed({ get: getIndex, set: actions.go }), ...actions };
}
