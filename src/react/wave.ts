import {
  forwardRef,
  type SVGAttributes,
  useEffect,
  useId,
  useImperativeHandle,
  useState,
} from 'react';
import { splitOptions } from '../core/options.js';
import type { WaveOverlayHandle } from '../motion/wave/component.js';
import type { WaveMotion } from '../motion/wave/options.js';
import {
  overlayView,
  startWave,
  waveMotionNames,
  type WaveOverlayOptions,
} from '../motion/wave/overlay.js';
import type { WithGivenOptions } from './given-props.js';
import { rootProps } from './root-props.js';
import { toReact } from './to-react.js';
import { useController } from './use-controller.js';

export interface WaveOverlayProps
  extends
    WaveOverlayOptions,
    Omit<SVGAttributes<SVGSVGElement>, keyof WaveOverlayOptions | 'children'> {
  /** The wave began to open or close other than by `open`: through its ref, or for the Back button. */
  onOpenChange?: (open: boolean) => void;
}

export type { WaveOverlayHandle };

/** Layered waves that sweep over the window while `open` is true. */
export const WaveOverlay = /* @__PURE__ */ forwardRef<WaveOverlayHandle, WaveOverlayProps>(
  function WaveOverlay({ open, colors, onOpenChange, ...props }, ref) {
    const id = useId();
    const [startsOpen] = useState(open);
    const [motion, attributes] = splitOptions<WaveMotion, typeof props>(waveMotionNames, props);
    const [svg, wave] = useController(startWave, {
      ...motion,
      seed: motion.seed ?? id,
      isOpened: open,
    });
    // An empty change makes it look for its layers again.
    useEffect(() => wave?.setOptions({}), [wave, colors?.length]);
    useEffect(() => onOpenChange && wave?.watchOpened(onOpenChange), [wave, onOpenChange]);
    useImperativeHandle(
      ref,
      () => ({ wave, controller: wave, element: svg.current as SVGSVGElement | null }),
      [wave, svg],
    );
    const view = overlayView(colors, startsOpen);
    return toReact(view, { ...rootProps(view, attributes), ref: svg });
  },
) as WithGivenOptions<WaveOverlayProps, WaveOverlayOptions, WaveOverlayHandle>;
