import { type CanvasHTMLAttributes, forwardRef, useId, useImperativeHandle } from 'react';
import { splitOptions } from '../core/options.js';
import {
  letterArt,
  type LetterArtController,
  letterArtOptionNames,
  type LetterArtOptions,
} from '../effects/letters/letter-art.js';
import { letterArtView } from '../effects/letters/view.js';
import type { WithGivenOptions } from './given-props.js';
import { toReact } from './to-react.js';
import { useController } from './use-controller.js';

export interface LetterArtProps
  extends LetterArtOptions, Omit<CanvasHTMLAttributes<HTMLCanvasElement>, keyof LetterArtOptions> {
  /** What the picture shows. Empty marks it as decoration. */
  alt: string;
}

export interface LetterArtHandle {
  /** For export. */
  readonly letters: LetterArtController['letters'];
  readonly canvas: HTMLCanvasElement;
  readonly element: HTMLCanvasElement;
  readonly controller: LetterArtController;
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
    // Like any ref, it is null until there is something to hold.
    useImperativeHandle(
      ref,
      () =>
        (controller && {
          letters: controller.letters,
          canvas: canvas.current,
          element: canvas.current,
          controller,
        }) as LetterArtHandle,
      [controller, canvas],
    );
    return toReact(letterArtView(alt), { ...attributes, ref: canvas });
  },
) as WithGivenOptions<LetterArtProps, LetterArtOptions, LetterArtHandle>;
