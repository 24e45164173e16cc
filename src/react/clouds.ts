import {
  Children,
  createElement,
  forwardRef,
  type HTMLAttributes,
  useId,
  useImperativeHandle,
} from 'react';
import { splitOptions } from '../core/options.js';
import type { CloudsHandle } from '../effects/clouds/component.js';
import { clouds } from '../effects/clouds/clouds.js';
import { cloudsOptionNames, type CloudsOptions } from '../effects/clouds/options.js';
import { hostStyle } from '../effects/clouds/view.js';
import type { WithGivenOptions } from './given-props.js';
import { useController } from './use-controller.js';

export interface CloudsProps extends CloudsOptions, HTMLAttributes<HTMLDivElement> {}

export type { CloudsHandle };

/** A sky of drifting clouds, behind any children. */
export const Clouds = /* @__PURE__ */ forwardRef<CloudsHandle, CloudsProps>(function Clouds(
  { children, ...props },
  ref,
) {
  const id = useId();
  const [options, attributes] = splitOptions<CloudsOptions, typeof props>(cloudsOptionNames, props);
  const [element, sky] = useController(clouds, { ...options, seed: options.seed ?? id });
  useImperativeHandle(ref, () => ({ clouds: sky, controller: sky, element: element.current }), [
    sky,
    element,
  ]);
  const parts = {
    classes: props.className,
    style: props.style,
    hasContent: Children.toArray(children).length > 0,
  };
  const style = { ...hostStyle(options.sky, parts), ...props.style };
  // Beside a second child, text is a node of its own: React then leaves the sky alone when it changes.
  return createElement('div', { ...attributes, style, ref: element }, children, null);
}) as WithGivenOptions<CloudsProps, CloudsOptions, CloudsHandle>;
