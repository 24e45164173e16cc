import { type CanvasHTMLAttributes, forwardRef, useImperativeHandle } from 'react';
import { art } from '../art/art.js';
import { type ArtHandle, artView } from '../art/component.js';
import { artOptionNames, type ArtOptions } from '../art/options.js';
import { splitOptions } from '../core/options.js';
import type { WithGivenOptions } from './given-props.js';
import { toReact } from './to-react.js';
import { useController } from './use-controller.js';

export type { ArtHandle };

export interface ArtProps
  extends ArtOptions, Omit<CanvasHTMLAttributes<HTMLCanvasElement>, keyof ArtOptions> {
  /** What the picture shows. Empty marks it as decoration. */
  alt: string;
}

/** A picture, a video or a camera stream as art, on a canvas. */
export const Art = /* @__PURE__ */ forwardRef<ArtHandle, ArtProps>(function Art(
  { alt, ...props },
  ref,
) {
  const [options, attributes] = splitOptions<ArtOptions, typeof props>(artOptionNames, props);
  const [canvas, controller] = useController(art, options);
  useImperativeHandle(ref, () => ({ element: canvas.current, controller }), [controller, canvas]);
  return toReact(artView(alt), { ...attributes, ref: canvas });
}) as WithGivenOptions<ArtProps, ArtOptions, ArtHandle>;
