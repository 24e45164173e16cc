import { defineComponent, h, useId } from 'vue';
import { type DrawOptions, drawOptionNames } from '../motion/draw/host-options.js';
import { type DrawHandle, drawHandle, drawView, hostDrawing } from '../motion/draw/host.js';
import { exposing } from './exposing.js';
import { flagProps } from './flag-props.js';
import { optionProps } from './option-props.js';
import { useController } from './use-controller.js';

export type { DrawHandle } from '../motion/draw/host.js';
export type { PlayOptions } from '../motion/draw/host-options.js';

/** Makes the SVG in it draw itself. It adds no box of its own. `@start`, `@progress` and `@complete` work. */
export const Draw = /* @__PURE__ */ (() =>
  exposing<DrawHandle>()(
    defineComponent({
      name: 'Draw',
      props: {
        ...optionProps<DrawOptions>(drawOptionNames),
        ...flagProps('boil', 'convertShapes', 'disableFilling', 'rough', 'startTransparent'),
        loop: { type: [Boolean, Number], default: undefined },
      },
      setup(props, { expose, slots }) {
        const id = useId();
        const [wrapper, host] = useController(hostDrawing, () => ({
          ...props,
          seed: props.seed ?? id,
        }));
        expose(
          drawHandle(
            () => host.value,
            () => wrapper.value as HTMLElement | null,
          ),
        );
        return () => {
          const { tag, attrs } = drawView(props, !!host.value);
          return h(tag, { ...attrs, ref: wrapper }, slots.default?.());
        };
      },
    }),
  ))();
