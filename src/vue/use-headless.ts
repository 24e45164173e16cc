import {
  getCurrentInstance,
  onMounted,
  onScopeDispose,
  type ShallowRef,
  shallowRef,
  watch,
} from 'vue';
import type { Controller } from '../core/controller.js';
import { diffOptions } from '../core/options.js';

/**
 * Binds a controller that needs no element, for the life of the current scope. In a component it
 * subscribes on mounting, so a server starts nothing and hydration sees the first state.
 */
export function useHeadless<Options extends object, Bound extends Controller<unknown, Options>>(
  create: (options: Options) => Bound,
  getOptions: () => Options,
): [state: ShallowRef<ReturnType<Bound['get']>>, controller: Bound] {
  let applied = getOptions();
  const controller = create(applied);
  const state = shallowRef(controller.get());

  function subscribe(): void {
    controller.subscribe((next) => (state.value = next));
    state.value = controller.get();
  }

  watch(getOptions, (options) => {
    const changes = diffOptions(applied, options);
    if (changes) controller.setOptions(changes);
    applied = options;
  });
  if (getCurrentInstance()) onMounted(subscribe);
  else subscribe();
  onScopeDispose(controller.destroy, true);

  return [state as ShallowRef<ReturnType<Bound['get']>>, controller];
}
