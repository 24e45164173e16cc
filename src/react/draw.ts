import { createElement, forwardRef, type ReactNode, useId, useImperativeHandle } from 'react';
import type { DrawOptions } from '../motion/draw/host-options.js';
import { type DrawHandle, drawHandle, drawView, hostDrawing } from '../motion/draw/host.js';
import { toReactProps } from './to-react.js';
import { useController } from './use-controller.js';

export type { DrawHandle } from '../motion/draw/host.js';
export type { PlayOptions } from '../motion/draw/host-options.js';

export interface DrawProps extends DrawOptions {
  /** One SVG, or a component that renders one. */
  children?: ReactNode;
}

/** Makes the SVG in it draw itself. It adds no box of its own. */
export const Draw = /* @__PURE__ */ forwardRef<DrawHandle, DrawProps>(function Draw(
  { children, ...options },
  ref,
) {
  const id = useId();
  const [wrapper, host, running] = useController(hostDrawing, {
    ...options,
    seed: options.seed ?? id,
  });
  useImperativeHandle(ref, () => drawHandle(() => running.current), [running]);
  const { tag, attrs } = drawView(options, !!host);
  return createElement(tag, { ...toReactProps(attrs), ref: wrapper }, children);
});
