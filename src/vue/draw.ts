import { computed, defineComponent, h, useId } from 'vue';
import { type DrawOptions, drawOptionNames } from '../motion/draw/host-options.js';
import { drawHandle, drawView, hostDrawing } from '../motion/draw/host.js';
import { optionProps, withFlags } from './option-props.js';
import { useController } from './use-controller.js';

export type { DrawHandle } from '../motion/draw/host.js';
export type { PlayOptions } from '../motion/draw/host-options.js';

/** Makes the SVG in it draw itself. It adds no box of its own. `@start`, `@progress` and `@complete` work. */
export const Draw = /* @__PURE__ */ defineComponent({
  name: 'Draw',
  props: /* @__PURE__ */ withFlags(/* @__PURE__ */ optionProps<DrawOptions>(drawOptionNames), [
    'loop',
    'convertShapes',
    'disableFilling',
    'startTransparent',
  ]),
  // Returned from `setup` rather than given to `expose()`, so that a template ref has their types.
  expose: ['playStartAnimation', 'playEndAnimation', 'drawing'],
  setup(props) {
    const id = useId();
    const [wrapper, host] = useController(hostDrawing, (): DrawOptions => ({
      ...props,
      seed: props.seed ?? id,
    }));
    return Object.assign(
      drawHandle(() => host.value),
      { wrapper, isHosted: computed(() => !!host.value) },
    );
  },
  render() {
    const { tag, attrs } = drawView(this.$props, this.isHosted);
    return h(tag, { ...attrs, ref: 'wrapper' }, this.$slots.default?.());
  },
});
