import { defineComponent } from 'vue';
import { art } from '../art/art.js';
import { type ArtHandle, artView, type ArtViewProps, posterStyle } from '../art/component.js';
import { artOptionNames, type ArtOptions } from '../art/options.js';
import { splitOptions } from '../core/options.js';
import { exposing } from './exposing.js';
import { optionProps } from './option-props.js';
import { toVue } from './to-vue.js';
import { useController } from './use-controller.js';

export type { ArtHandle };

/** A picture, a video or a camera stream as art, on a canvas. `@load` and `@error` work. */
export const Art = /* @__PURE__ */ (() =>
  exposing<ArtHandle>()(
    defineComponent({
      name: 'Art',
      props: optionProps<ArtOptions & Pick<ArtViewProps, 'poster'>, { alt: string }>(
        [...artOptionNames, 'poster'],
        'alt',
      ),
      setup(props, { expose }) {
        const [canvas, controller] = useController(art, () => {
          const [options] = splitOptions<ArtOptions, typeof props>(artOptionNames, props);
          // Reading the steps through has Vue notice a change inside a reactive list of them.
          JSON.stringify([options.steps, options.look, options.motion]);
          return options;
        });
        expose({ element: canvas, controller });
        return () =>
          toVue(artView(props.alt), {
            ref: canvas,
            ...(props.poster && { style: posterStyle(props.poster, props.fit ?? undefined) }),
          });
      },
    }),
  ))();
