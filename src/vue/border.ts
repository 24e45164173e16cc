import { defineComponent, h, watch } from 'vue';
import type { SvgBorderHandle } from '../motion/border/component.js';
import { drawFrame } from '../motion/border/frame.js';
import { borderOptionNames, type SvgBorderOptions } from '../motion/border/options.js';
import { borderLayout } from '../motion/border/layout.js';
import { exposing } from './exposing.js';
import { flagProps } from './flag-props.js';
import { optionProps } from './option-props.js';
import { useController } from './use-controller.js';

export type { SvgBorderHandle };

/** A frame or background that follows its content's box, without stretching its corners. */
export const SvgBorder = /* @__PURE__ */ (() =>
  exposing<SvgBorderHandle>()(
    defineComponent({
      name: 'SvgBorder',
      props: { ...optionProps<SvgBorderOptions>(borderOptionNames), ...flagProps('clip') },
      setup(props, { expose, slots }) {
        const [element, border] = useController(drawFrame, () => ({ ...props }));
        // A list that is changed in place is the same value to `useController`.
        for (const name of borderOptionNames) {
          watch(
            () => props[name],
            (value, old) => value === old && border.value?.setOptions({ [name]: value }),
            { deep: true },
          );
        }
        expose({ element, border, controller: border });
        return () => {
          const [frame, content] = borderLayout({ ...props });
          // The empty style makes Vue treat the user's as an object, even if it is written as text.
          return h('div', { class: props.classes?.wrapper, style: {}, ref: element }, [
            h('div', { class: frame.className, style: frame.style }),
            h('div', { class: content.className, style: content.style }, slots.default?.()),
          ]);
        };
      },
    }),
  ))();
