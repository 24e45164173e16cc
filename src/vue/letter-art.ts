import { computed, defineComponent, useId } from 'vue';
import { splitOptions } from '../core/options.js';
import {
  letterArt,
  letterArtOptionNames,
  type LetterArtOptions,
} from '../effects/letters/letter-art.js';
import { letterArtView } from '../effects/letters/view.js';
import { optionProps } from './option-props.js';
import { toVue } from './to-vue.js';
import { useController } from './use-controller.js';

/** A picture, a video or a camera stream as letter art, on a canvas. `@load` and `@error` work. */
export const LetterArt = /* @__PURE__ */ defineComponent({
  name: 'LetterArt',
  props: /* @__PURE__ */ optionProps<LetterArtOptions, { alt: string }>(
    letterArtOptionNames,
    'alt',
  ),
  // Returned from `setup` rather than given to `expose()`, so that a template ref has their types.
  expose: ['canvas', 'letters'],
  setup(props) {
    const id = useId();
    const [canvas, controller] = useController(letterArt, () => {
      const [options] = splitOptions<LetterArtOptions, typeof props>(letterArtOptionNames, props);
      return { ...options, seed: options.seed ?? id };
    });
    return { canvas, letters: computed(() => controller.value?.letters ?? null) };
  },
  render() {
    return toVue(letterArtView(this.alt), { ref: 'canvas' });
  },
});
