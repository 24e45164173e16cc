import { defineComponent, type DefineSetupFnComponent, h, shallowRef, toRefs } from 'vue';
import type {
  ProgressBarOptions,
  ProgressRingOptions,
  SpinnerOptions,
} from '../controls/progress/options.js';
import {
  barIndicator,
  type Indicator,
  ringIndicator,
  spinnerIndicator,
} from '../controls/progress/view.js';
import type { Handle } from '../core/controller.js';
import type { Given } from '../core/options.js';
import type { ElementNode } from '../svg/element-tree.js';
import { flagProps } from './flag-props.js';
import { toVue } from './to-vue.js';

/** An indicator is markup alone, so its `controller` is always null. */
type IndicatorComponent<Options> = new (
  ...args: ConstructorParameters<DefineSetupFnComponent<Given<Options>>>
) => InstanceType<DefineSetupFnComponent<Given<Options>>> & Handle<HTMLElement, never>;

/** The slot goes in the part after the track, which in a ring is the centre. */
function component<Options extends object>(
  name: string,
  { rules, view }: Indicator<Options>,
): IndicatorComponent<Options> {
  // Vue would rename `aria-labelledby` as a prop, so it stays an attribute.
  const names = Object.keys(rules).filter((option) => !option.includes('-'));
  const flags = names.filter((option) => rules[option as keyof Options].type === 'boolean');
  return defineComponent({
    name,
    props: { ...Object.fromEntries(names.map((option) => [option, {}])), ...flagProps(...flags) },
    setup(props, { attrs, expose, slots }) {
      const element = shallowRef<HTMLElement | null>(null);
      expose({ ...toRefs(props), element, controller: null });
      return () => {
        const labelledBy = 'aria-labelledby' in rules && {
          'aria-labelledby': attrs['aria-labelledby'],
        };
        const root = view({ ...props, ...labelledBy } as Given<Options>);
        const parts = (root.children as ElementNode[]).map((part, index) =>
          index && slots.default ? h(part.tag, part.attrs, slots.default()) : toVue(part),
        );
        return h(root.tag, { ...root.attrs, ref: element }, parts);
      };
    },
  }) as unknown as IndicatorComponent<Options>;
}

/** Says that something is loading. */
export const Spinner = /* @__PURE__ */ component<SpinnerOptions>('Spinner', spinnerIndicator);

/** Progress along a line. Without a value, it is indeterminate. */
export const ProgressBar = /* @__PURE__ */ component<ProgressBarOptions>(
  'ProgressBar',
  barIndicator,
);

/** Progress round a circle, with its slot in the centre. Without a value, it is indeterminate. */
export const ProgressRing = /* @__PURE__ */ component<ProgressRingOptions>(
  'ProgressRing',
  ringIndicator,
);
