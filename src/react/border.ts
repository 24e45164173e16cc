import { createElement, forwardRef, type HTMLAttributes, useImperativeHandle } from 'react';
import { splitOptions } from '../core/options.js';
import { drawFrame } from '../motion/border/frame.js';
import { borderOptionNames, type SvgBorderOptions } from '../motion/border/options.js';
import { borderView } from '../motion/border/view.js';
import type { ElementNode } from '../svg/element-tree.js';
import { rootProps } from './root-props.js';
import { toReact } from './to-react.js';
import { useController } from './use-controller.js';

export interface SvgBorderProps extends SvgBorderOptions, HTMLAttributes<HTMLDivElement> {}

export interface SvgBorderHandle {
  /** Its `setOptions` animates a figure without a render. Null until the component is mounted. */
  readonly border: ReturnType<typeof drawFrame> | null;
  readonly element: HTMLElement | null;
}

/** A frame or background that follows its content's box, without stretching its corners. */
export const SvgBorder = /* @__PURE__ */ forwardRef<SvgBorderHandle, SvgBorderProps>(
  function SvgBorder({ children, ...props }, ref) {
    const [options, attributes] = splitOptions<SvgBorderOptions, typeof props>(
      borderOptionNames,
      props,
    );
    const [wrapper, border] = useController(drawFrame, options);
    useImperativeHandle(ref, () => ({ border, element: wrapper.current }), [border, wrapper]);
    const view = borderView(options);
    const [frame, content] = view.children as ElementNode[];
    return createElement(
      view.tag,
      { ...rootProps(view, attributes), ref: wrapper },
      toReact(frame),
      toReact(content, { children }),
    );
  },
);
