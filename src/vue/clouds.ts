import { defineComponent, h, useId, watch } from 'vue';
import type { CloudsHandle } from '../effects/clouds/component.js';
import { clouds } from '../effects/clouds/clouds.js';
import { cloudsOptionNames, type CloudsOptions } from '../effects/clouds/options.js';
import { hostStyle } from '../effects/clouds/view.js';
import { exposing } from './exposing.js';
import { optionProps } from './option-props.js';
import { useController } from './use-controller.js';

export type { CloudsHandle };

/** A sky of drifting clouds, behind its slot. */
export const Clouds = /* @__PURE__ */ (() =>
  exposing<CloudsHandle>()(
    defineComponent({
      name: 'Clouds',
      props: optionProps<CloudsOptions>(cloudsOptionNames),
      setup(props, { attrs, expose, slots }) {
        const id = useId();
        const [element, sky] = useController(clouds, () => ({
          ...props,
          seed: props.seed ?? id,
        }));
        // Colours that are changed in place are the same value to `useController`.
        watch(
          () => props.sky,
          (value, old) => value === old && sky.value?.setOptions({}),
          { deep: true },
        );
        expose({ element, clouds: sky, controller: sky });
        return () => {
          const parts = { classes: attrs.class, style: attrs.style, hasContent: !!slots.default };
          return h('div', { style: hostStyle(props.sky, parts), ref: element }, [
            slots.default?.(),
          ]);
        };
      },
    }),
  ))();
