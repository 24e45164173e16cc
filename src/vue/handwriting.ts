import {
  computed,
  defineComponent,
  h,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  shallowRef,
  watch,
} from 'vue';
import { diffOptions, splitOptions } from '../core/options.js';
import {
  DEFAULT_TAG,
  type HandwritingHandle,
  waitingStyle,
} from '../motion/handwriting/component.js';
import { handwrite, type HandwritingController } from '../motion/handwriting/handwrite.js';
import { handwritingOptionNames, type HandwritingOptions } from '../motion/handwriting/options.js';
import { exposing } from './exposing.js';
import { optionProps } from './option-props.js';

export type { HandwritingHandle };

/** Writes the text in it stroke by stroke, in the font that the page gives it. `@start`, `@progress` and `@complete` work. */
export const Handwriting = /* @__PURE__ */ (() =>
  exposing<HandwritingHandle>()(
    defineComponent({
      name: 'Handwriting',
      props: {
        ...optionProps<HandwritingOptions>(handwritingOptionNames),
        loop: { type: [Boolean, Number], default: undefined },
        /** The tag of its element. Default `span`. */
        as: String,
      },
      setup(props, { expose, slots }) {
        const element = shallowRef<HTMLElement | null>(null);
        const controller = shallowRef<HandwritingController | null>(null);
        const options = computed(
          () => splitOptions<HandwritingOptions, typeof props>(handwritingOptionNames, props)[0],
        );
        let applied: HandwritingOptions = {};
        let bound: HTMLElement | undefined;

        // The root changes with `as`, and each needs its own controller.
        function bind(): void {
          const root = element.value;
          if (!root || root === bound) return;
          bound = root;
          controller.value?.destroy();
          controller.value = handwrite(root, (applied = options.value));
        }
        onMounted(bind);
        onUpdated(bind);
        watch(options, (next) => {
          controller.value?.setOptions(diffOptions(applied, next) ?? {});
          applied = next;
        });
        onBeforeUnmount(() => controller.value?.destroy());
        expose({ element, controller });

        return () =>
          h(
            props.as ?? DEFAULT_TAG,
            { ref: element, style: waitingStyle(options.value, !!controller.value) ?? {} },
            slots.default?.(),
          );
      },
    }),
  ))();
