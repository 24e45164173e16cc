import { createElement, forwardRef, type HTMLAttributes, useImperativeHandle } from 'react';
import { splitOptions } from '../core/options.js';
import type { SvgBorderHandle } from '../motion/border/component.js';
import { drawFrame } from '../motion/border/frame.js';
import { borderOptionNames, type SvgBorderOptions } from '../motion/border/options.js';
import { borderLayout } from '../motion/border/layout.js';
import type { WithGivenOptions } from './given-props.js';
import { useController } from './use-controller.js';

export interface SvgBorderProps extends SvgBorderOptions, HTMLAttributes<HTMLDivElement> {}

export type { SvgBorderHandle };

/** A frame or background that follows its content's box, without stretching its corners. */
export const SvgBorder = /* @__PURE__ */ forwardRef<SvgBorderHandle, SvgBorderProps>(
  function SvgBorder({ children, className, ...props }, ref) {
    const [options, attributes] = splitOptions<SvgBorderOptions, typeof props>(
      borderOptionNames,
      props,
    );
    const [wrapper, border] = useController(drawFrame, options);
    useImperativeHandle(ref, () => ({ border, controller: border, element: wrapper.current }), [
      border,
      wrapper,
    ]);
    const [frame, content] = borderLayout(options);
    const classes = [options.classes?.wrapper, className].join(' ').trim() || undefined;
    return createElement(
      'div',
      { ...attributes, className: classes, ref: wrapper },
      createElement('div', frame),
      createElement('div', content, children),
    );
  },
) as WithGivenOptions<SvgBorderProps, SvgBorderOptions, SvgBorderHandle>;
