import {
  createElement,
  forwardRef,
  type HTMLAttributes,
  type ReactNode,
  useId,
  useImperativeHandle,
} from 'react';
import { splitOptions } from '../core/options.js';
import { drawOptionNames, type DrawOptions } from '../motion/draw/host-options.js';
import { type DrawHandle, drawHandle, drawView, hostDrawing } from '../motion/draw/host.js';
import type { WithGivenOptions } from './given-props.js';
import { rootProps } from './root-props.js';
import { useController } from './use-controller.js';

export type { DrawHandle } from '../motion/draw/host.js';
export type { PlayOptions } from '../motion/draw/host-options.js';

export interface DrawProps
  extends DrawOptions, Omit<HTMLAttributes<HTMLSpanElement>, keyof DrawOptions> {
  /** One SVG, or a component that renders one. */
  children?: ReactNode;
}

/** Makes the SVG in it draw itself. It adds no box of its own. */
export const Draw = /* @__PURE__ */ forwardRef<DrawHandle, DrawProps>(function Draw(
  { children, ...props },
  ref,
) {
  const id = useId();
  const [options, attributes] = splitOptions<DrawOptions, typeof props>(drawOptionNames, props);
  const [wrapper, host, running] = useController(hostDrawing, {
    ...options,
    seed: options.seed ?? id,
  });
  useImperativeHandle(
    ref,
    () =>
      drawHandle(
        () => running.current,
        () => wrapper.current as HTMLElement | null,
      ),
    [running, wrapper],
  );
  const view = drawView(options, !!host);
  return createElement(view.tag, { ...rootProps(view, attributes), ref: wrapper }, children);
}) as WithGivenOptions<DrawProps, DrawOptions, DrawHandle>;
