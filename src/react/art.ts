import { type CanvasHTMLAttributes, forwardRef, useImperativeHandle } from 'react';
import { art } from '../art/art.js';
import { type ArtHandle, artView, type ArtViewProps, posterStyle } from '../art/component.js';
import { artOptionNames, type ArtOptions } from '../art/options.js';
import { splitOptions } from '../core/options.js';
import type { WithGivenOptions } from './given-props.js';
import { toReact } from './to-react.js';
import { useController } from './use-controller.js';

export type { ArtHandle };

export interface ArtProps
  extends
    ArtOptions,
    ArtViewProps,
    Omit<CanvasHTMLAttributes<HTMLCanvasElement>, keyof ArtOptions> {}

/** A picture, a video or a camera stream as art, on a canvas. */
export const Art = /* @__PURE__ */ forwardRef<ArtHandle, ArtProps>(function Art(
  { alt, poster, style, ...props },
  ref,
) {
  const [options, attributes] = splitOptions<ArtOptions, typeof props>(artOptionNames, props);
  const [canvas, controller] = useController(art, options);
  useImperativeHandle(ref, () => ({ element: canvas.current, controller }), [controller, canvas]);
  return toReact(artView(alt), {
    ...attributes,
    style: { ...posterStyle(poster, props.fit), ...style },
    ref: canvas,
  });
}) as WithGivenOptions<ArtProps, ArtOptions, ArtHandle>;
