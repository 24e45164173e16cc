import { onBeforeUnmount, onMounted, type ShallowRef, shallowRef, watch } from 'vue';
import type { Controller } from '../core/controller.js';
import { diffOptions, type Given } from '../core/options.js';

/**
 * Runs a controller on an element for as long as the component is mounted, and passes on each
 * option that changes. Returns the ref to put on the element, and the controller once it exists.
 */
export function useController<
  Target,
  Options extends object,
  Bound extends Controller<unknown, Options>,
>(
  create: (target: Target, options: Options) => Bound,
  getOptions: () => NoInfer<Given<Options>>,
): [target: ShallowRef<Target | null>, controller: ShallowRef<Bound | null>] {
  const target: ShallowRef<Target | null> = shallowRef(null);
  const controller: ShallowRef<Bound | null> = shallowRef(null);
  // What the controller last accepted: after a refused change, this is not the watcher's old value.
  let applied: Options;

  onMounted(() => {
    watch(
      // The controller reads what a page gives, whatever the type of its options says.
      getOptions as () => Options,
      (options) => {
        if (controller.value) controller.value.setOptions(diffOptions(applied, options) ?? {});
        else controller.value = create(target.value as Target, options);
        applied = options;
      },
      { immediate: true },
    );
  });
  onBeforeUnmount(() => controller.value?.destroy());

  return [target, controller];
}
