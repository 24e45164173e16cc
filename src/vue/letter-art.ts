import { computed, defineComponent, useId } from 'vue';
import type { Handle } from '../core/controller.js';
import { splitOptions } from '../core/options.js';
import {
  letterArt,
  type LetterArtController,
  letterArtOptionNames,
  type LetterArtOptions,
} from '../effects/letters/letter-art.js';
import { letterArtView } from '../effects/letters/view.js';
import { exposing } from './exposing.js';
import { optionProps } from './option-props.js';
import { toVue } from './to-vue.js';
import { useController } from './use-controller.js';

export interface LetterArtHandle extends Handle<HTMLCanvasElement, LetterArtController> {
  /** For export. Null until the component is mounted. */
  readonly letters: LetterArtController['letters'] | null;
  readonly canvas: HTMLCanvasElement | null;
}

/** A picture, a video or a camera stream as letter art, on a canvas. `@load` and `@error` work. */
export const LetterArt = /* @__PURE__ */ (() =>
  exposing<LetterArtHandle>()(
    defineComponent({
      name: 'LetterArt',
      props: optionProps<LetterArtOptions, { alt: string }>(letterArtOptionNames, 'alt'),
      setup(props, { expose }) {
        const id = useId();
        const [canvas, controller] = useController(letterArt, () => {
          const [options] = splitOptions<LetterArtOptions, typeof props>(
            letterArtOptionNames,
            props,
          );
          return { ...options, seed: options.seed ?? id };
        });
        expose({
          canvas,
          element: canvas,
          controller,
          letters: computed(() => controller.value?.letters ?? null),
        });
        return () => toVue(letterArtView(props.alt), { ref: canvas });
      },
    }),
  ))();
