import { defineComponent, h, normalizeStyle, watch } from 'vue';
import { drawFrame } from '../motion/border/frame.js';
import { borderOptionNames, type SvgBorderOptions } from '../motion/border/options.js';
import { borderView } from '../motion/border/view.js';
import type { ElementNode } from '../svg/element-tree.js';
import { flagProps } from './flag-props.js';
import { optionProps } from './option-props.js';
import { useController } from './use-controller.js';

export interface SvgBorderHandle {
  /** Its `setOptions` animates a figure without a render. Null until the component is mounted. */
  readonly border: ReturnType<typeof drawFrame> | null;
  readonly element: HTMLElement | null;
}

/** A frame or background that follows its content's box, without stretching its corners. */
export const SvgBorder = /* @__PURE__ */ (() =>
  defineComponent({
    name: 'SvgBorder',
    props: { ...optionProps<SvgBorderOptions>(borderOptionNames), ...flagProps('clip') },
    setup(props, { expose, slots }) {
      const [element, border] = useController(drawFrame, (): SvgBorderOptions => ({ ...props }));
      // A list that is changed in place is the same value to `useController`.
      for (const name of borderOptionNames) {
        watch(
          () => props[name],
          (value, old) => value === old && border.value?.setOptions({ [name]: value }),
          { deep: true },
        );
      }
      expose({ element, border });
      return () => {
        const view = borderView({ ...props });
        // Vue patches a style object by property, which spares those that the controller sets.
        const [frame, content] = (view.children as ElementNode[]).map(({ attrs }) => ({
          ...attrs,
          style: normalizeStyle([attrs.style]),
        }));
        return h(view.tag, { ...view.attrs, style: {}, ref: element }, [
          h('div', frame),
          h('div', content, slots.default?.()),
        ]);
      };
    },
  }))();
