import { type CanvasHTMLAttributes, forwardRef, useId, useImperativeHandle } from 'react';
import { splitOptions } from '../core/options.js';
import {
  letterArt,
  type LetterArtController,
  letterArtOptionNames,
  type LetterArtOptions,
} from '../effects/letters/letter-art.js';
import { letterArtView } from '../effects/letters/view.js';
import { toReact } from './to-react.js';
import { useController } from './use-controller.js';

export interface LetterArtProps
  extends
    LetterArtOptions,
    Omit<CanvasHTMLAttributes<HTMLCanvasElement>, keyof LetterArtOptions | 'width' | 'height'> {
  /** What the picture shows. Empty marks it as decoration. */
  alt: string;
}

export interface LetterArtHandle {
  /** For export. Null until the component is mounted. */
  readonly letters: LetterArtController['letters'] | null;
  readonly canvas: HTMLCanvasElement | null;
}

/** A picture, a video or a camera stream as letter art, on a canvas. */
export const LetterArt = /* @__PURE__ */ forwardRef<LetterArtHandle, LetterArtProps>(
  function LetterArt({ alt, ...props }, ref) {
    const id = useId();
    const [options, attributes] = splitOptions<LetterArtOptions, typeof props>(
      letterArtOptionNames,
      props,
    );
    const [canvas, controller] = useController(letterArt, { ...options, seed: options.seed ?? id });
    useImperativeHandle(
      ref,
      () => ({ letters: controller?.letters ?? null, canvas: canvas.current }),
      [controller, canvas],
    );
    return toReact(letterArtView(alt), { ...attributes, ref: canvas });
  },
);
