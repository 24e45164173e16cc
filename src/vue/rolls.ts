import { defineComponent, h, shallowRef, useId } from 'vue';
import { splitOptions } from '../core/options.js';
import type { RolledImageHandle } from '../effects/rolls/component.js';
import { COVER_STYLE, frameStyle } from '../effects/rolls/frame.js';
import { type RollImageOptions, rollOptionNames } from '../effects/rolls/options.js';
import { rollInFrame } from '../effects/rolls/roller.js';
import { exposing } from './exposing.js';
import { optionProps } from './option-props.js';
import { useController } from './use-controller.js';

export type { RolledImageHandle };

/** A photo that keeps changing slightly. `class` and `style` go on its frame, and the rest on the `<img>`. */
export const RolledImage = /* @__PURE__ */ (() =>
  exposing<RolledImageHandle>()(
    defineComponent({
      name: 'RolledImage',
      inheritAttrs: false,
      props: optionProps<RollImageOptions, { src: string; alt: string }>(
        rollOptionNames,
        'src',
        'alt',
      ),
      setup(props, { attrs, expose }) {
        const id = useId();
        const [image, roller] = useController(rollInFrame, () => {
          const [options] = splitOptions<RollImageOptions, typeof props>(rollOptionNames, props);
          return { ...options, seed: options.seed ?? id };
        });
        const element = shallowRef<HTMLElement | null>(null);
        expose({ image, roller, element, controller: roller });
        return () => {
          const { class: classes, style, ...rest } = attrs;
          const own = frameStyle(rest.width as string, rest.height as string);
          return h('span', { class: classes, style: [own, style], ref: element }, [
            h('img', { ...rest, src: props.src, alt: props.alt, style: COVER_STYLE, ref: image }),
          ]);
        };
      },
    }),
  ))();
