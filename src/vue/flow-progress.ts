import {
  defineComponent,
  type MaybeRef,
  type MaybeRefOrGetter,
  shallowRef,
  toValue,
  unref,
  watch,
} from 'vue';
import {
  flowOptionNames,
  type FlowProgressOptions,
  trackerOptions,
  type TrackFlowOptions,
} from '../controls/progress/flow/options.js';
import { type FlowState, hasEnded } from '../controls/progress/flow/reply.js';
import {
  type FlowActions,
  type FlowProgressHandle,
  trackFlow,
} from '../controls/progress/flow/track-flow.js';
import { flowView } from '../controls/progress/flow/view.js';
import { wireFlow } from '../controls/progress/flow/wire.js';
import { type ComputedRefs, computedRefs } from './computed-refs.js';
import { exposing } from './exposing.js';
import { flagProps } from './flag-props.js';
import { optionProps } from './option-props.js';
import { toVue } from './to-vue.js';
import { useHeadless } from './use-headless.js';

export type { FlowProgressHandle };

type OptionRefs = { [Name in keyof TrackFlowOptions]: MaybeRef<TrackFlowOptions[Name]> };

/** Follows a long job on a server. The options, or any one of them, may be a ref. */
export function useFlow(
  options: MaybeRefOrGetter<OptionRefs>,
): ComputedRefs<FlowState> & FlowActions {
  const [state, { dismiss }] = useHeadless(trackFlow, (): TrackFlowOptions => {
    const entries = Object.entries(toValue(options));
    return Object.fromEntries(entries.map(([name, value]) => [name, unref(value)]));
  });
  return { ...computedRefs(state), dismiss };
}

/** Shows a long job on a server. `@success`, `@failed`, `@cancelled` and `@finish` work. */
export const FlowProgress = /* @__PURE__ */ (() =>
  exposing<FlowProgressHandle>()(
    defineComponent({
      name: 'FlowProgress',
      props: {
        ...optionProps<FlowProgressOptions>(flowOptionNames),
        ...flagProps('progressBar', 'opensDialog'),
      },
      setup(props, { expose }) {
        const [state, controller] = useHeadless(trackFlow, () => trackerOptions(props));
        const { dismiss } = controller;
        const root = shallowRef<HTMLElement | null>(null);
        watch(
          // With a shallow ref among its sources, Vue would run this for every new state.
          [() => root.value, () => hasEnded(state.value)],
          ([element], _, onCleanup) => element && onCleanup(wireFlow(element, dismiss)),
          { flush: 'post' },
        );
        expose({ dismiss, controller, element: root });
        return () => {
          const view = flowView(state.value, { ...props });
          return view ? toVue(view, { ref: root }) : null;
        };
      },
    }),
  ))();
