import {
  createElement,
  forwardRef,
  type ImgHTMLAttributes,
  useId,
  useImperativeHandle,
} from 'react';
import { splitOptions } from '../core/options.js';
import type { RolledImageHandle } from '../effects/rolls/component.js';
import { COVER_STYLE, frameStyle } from '../effects/rolls/frame.js';
import { type RollImageOptions, rollOptionNames } from '../effects/rolls/options.js';
import { rollInFrame } from '../effects/rolls/roller.js';
import type { WithGivenOptions } from './given-props.js';
import { useController } from './use-controller.js';

export interface RolledImageProps
  extends RollImageOptions, Omit<ImgHTMLAttributes<HTMLImageElement>, 'children'> {
  src: string;
  /** What the photo shows. Empty marks it as decoration. */
  alt: string;
}

export type { RolledImageHandle };

/** A photo that keeps changing slightly. `className` and `style` go on its frame, and the rest on the `<img>`. */
export const RolledImage = /* @__PURE__ */ forwardRef<RolledImageHandle, RolledImageProps>(
  function RolledImage({ className, style, ...props }, ref) {
    const id = useId();
    const [options, attributes] = splitOptions<RollImageOptions, typeof props>(
      rollOptionNames,
      props,
    );
    const [image, roller] = useController(rollInFrame, { ...options, seed: options.seed ?? id });
    useImperativeHandle(
      ref,
      () => ({
        roller,
        controller: roller,
        image: image.current,
        element: image.current?.parentElement ?? null,
      }),
      [roller, image],
    );
    return createElement(
      'span',
      { className, style: { ...frameStyle(props.width, props.height), ...style } },
      createElement('img', { ...attributes, style: COVER_STYLE, ref: image }),
    );
  },
) as WithGivenOptions<RolledImageProps, RollImageOptions, RolledImageHandle>;
