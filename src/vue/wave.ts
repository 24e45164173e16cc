import { defineComponent, onUpdated, useId, watch } from 'vue';
import { splitOptions } from '../core/options.js';
import type { WaveOverlayHandle } from '../motion/wave/component.js';
import type { WaveMotion } from '../motion/wave/options.js';
import {
  overlayView,
  startWave,
  waveMotionNames,
  type WaveOverlayOptions,
} from '../motion/wave/overlay.js';
import { exposing } from './exposing.js';
import { flagProps } from './flag-props.js';
import { optionProps } from './option-props.js';
import { toVue } from './to-vue.js';
import { useController } from './use-controller.js';

export type { WaveOverlayHandle };

/** Layered waves that sweep over the window while `open` is true. `v-model:open` works. */
export const WaveOverlay = /* @__PURE__ */ (() =>
  exposing<WaveOverlayHandle>()(
    defineComponent({
      name: 'WaveOverlay',
      props: {
        ...optionProps<WaveOverlayOptions>([...waveMotionNames, 'colors']),
        ...flagProps('open'),
      },
      emits: ['openChange', 'update:open'],
      setup(props, { emit, expose }) {
        const id = useId();
        const startsOpen = props.open;
        const [svg, wave] = useController(startWave, () => {
          const [motion] = splitOptions<WaveMotion, typeof props>(waveMotionNames, props);
          return { ...motion, seed: motion.seed ?? id, isOpened: props.open };
        });

        function report(open: boolean): void {
          emit('update:open', open);
          emit('openChange', open);
        }

        watch(wave, (started) => started?.watchOpened(report), { flush: 'sync' });
        onUpdated(() => wave.value?.init());
        expose({ wave, element: svg, controller: wave });
        return () => toVue(overlayView(props.colors, startsOpen), { ref: svg });
      },
    }),
  ))();
