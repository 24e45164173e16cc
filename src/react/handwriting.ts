import {
  createElement,
  forwardRef,
  type HTMLAttributes,
  useCallback,
  useImperativeHandle,
} from 'react';
import { splitOptions } from '../core/options.js';
import {
  DEFAULT_TAG,
  type HandwritingHandle,
  waitingStyle,
} from '../motion/handwriting/component.js';
import { handwrite } from '../motion/handwriting/handwrite.js';
import { handwritingOptionNames, type HandwritingOptions } from '../motion/handwriting/options.js';
import type { WithGivenOptions } from './given-props.js';
import { useController } from './use-controller.js';

export type { HandwritingHandle };

export interface HandwritingProps
  extends HandwritingOptions, Omit<HTMLAttributes<HTMLElement>, keyof HandwritingOptions> {
  /** The tag of its element. Default `span`. */
  as?: string;
}

/** Writes the text in it stroke by stroke, in the font that the page gives it. */
export const Handwriting = /* @__PURE__ */ forwardRef<HandwritingHandle, HandwritingProps>(
  function Handwriting({ as, style, ...props }, ref) {
    const tag = as ?? DEFAULT_TAG;
    const [options, attributes] = splitOptions<HandwritingOptions, typeof props>(
      handwritingOptionNames,
      props,
    );
    const create = useCallback(
      (element: HTMLElement, given: HandwritingOptions) => handwrite(element, given),
      // Another tag is another element, which needs a controller of its own.
      // eslint-disable-next-line react-hooks/exhaustive-deps
      [tag],
    );
    const [element, controller, running] = useController(create, options);
    useImperativeHandle(
      ref,
      () => ({
        get element() {
          return element.current;
        },
        get controller() {
          return running.current;
        },
      }),
      [element, running],
    );
    return createElement(tag, {
      ...attributes,
      style: { ...waitingStyle(options, !!controller), ...style },
      ref: element,
    });
  },
) as WithGivenOptions<HandwritingProps, HandwritingOptions, HandwritingHandle>;
