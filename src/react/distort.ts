import {
  Children,
  cloneElement,
  type ComponentPropsWithoutRef,
  type ComponentRef,
  type ComponentType,
  createElement,
  type CSSProperties,
  type ElementType,
  forwardRef,
  Fragment,
  type HTMLAttributes,
  isValidElement,
  type ReactElement,
  type ReactNode,
  type Ref,
  useCallback,
  useId,
  useImperativeHandle,
} from 'react';
import { splitOptions } from '../core/options.js';
import { DEFAULT_TAG, type DistortHandle } from '../effects/distort/component.js';
import { distort } from '../effects/distort/distort.js';
import { distortOptionNames, type DistortOptions } from '../effects/distort/options.js';
import { backgroundView, borderView } from '../effects/distort/overlays.js';
import { OVERLAY_FILTER } from '../effects/distort/view.js';
import type { ElementNode } from '../svg/element-tree.js';
import { rootProps } from './root-props.js';
import { toReactProps } from './to-react.js';
import { useController } from './use-controller.js';

export type { DistortHandle };

interface OwnProps<As extends ElementType> extends DistortOptions {
  /** A tag, or a component that passes its ref to an element. Default `div`. */
  as?: As;
  ref?: Ref<DistortHandle>;
  /** The ref of the element itself. */
  forwardedRef?: Ref<ComponentRef<As>>;
  /** Elements, or a component, that are distorted even while the filter is disabled. They must take `style`. */
  distortChildren?: ReactNode | ComponentType;
}

export type DistortProps<As extends ElementType = typeof DEFAULT_TAG> = OwnProps<As> &
  Omit<ComponentPropsWithoutRef<As>, keyof OwnProps<As>>;

function distorted(content: ReactNode | ComponentType): ReactNode {
  // A component is a function or, from `memo` and `forwardRef`, an object that is no element.
  const isComponent =
    typeof content === 'function' || ('$$typeof' in Object(content) && !isValidElement(content));
  return Children.map(
    isComponent ? createElement(content as ComponentType) : (content as ReactNode),
    (child) => {
      if (!isValidElement<{ style?: CSSProperties; children?: ReactNode }>(child)) return child;
      return child.type === Fragment
        ? distorted(child.props.children)
        : cloneElement(child, { style: { filter: OVERLAY_FILTER, ...child.props.style } });
    },
  );
}

/** Wobbles an element and its children. Its ref has `refreshSeed`. */
export const Distort = /* @__PURE__ */ forwardRef<DistortHandle, Omit<DistortProps, 'ref'>>(
  function Distort({ as = DEFAULT_TAG, forwardedRef, distortChildren, children, ...props }, ref) {
    const id = useId();
    const [options, attributes] = splitOptions<DistortOptions, typeof props>(
      distortOptionNames,
      props,
    );
    // Another `as` is another element, which needs a controller of its own.
    const create = useCallback(
      (element: HTMLDivElement, given: DistortOptions) => distort(element, given),
      // eslint-disable-next-line react-hooks/exhaustive-deps
      [as],
    );
    const [element, , running] = useController(create, { ...options, seed: options.seed ?? id });
    useImperativeHandle(
      ref,
      () => ({
        get element() {
          return element.current;
        },
        refreshSeed: (seed) => running.current?.refreshSeed(seed),
      }),
      [element, running],
    );
    // eslint-disable-next-line react-hooks/exhaustive-deps
    useImperativeHandle(forwardedRef, () => element.current as HTMLDivElement, [element, as]);
    // A void element refuses any children, even a list of nothing.
    const content = distortChildren ? [children, distorted(distortChildren)] : [children];
    return createElement(as, { ...attributes, ref: element }, ...content);
  },
) as <As extends ElementType = typeof DEFAULT_TAG>(props: DistortProps<As>) => ReactElement;

export interface DistortOverlayProps extends HTMLAttributes<HTMLElement> {
  /** Default `span`. */
  as?: ElementType;
}

function overlay(view: ElementNode, { as, ...props }: DistortOverlayProps): ReactElement {
  return createElement(as ?? view.tag, { ...toReactProps(view.attrs), ...rootProps(view, props) });
}

/** A wobbling border for a `Distort`. `--border-color` and `--border-width` style it. */
export function DistortBorder(props: DistortOverlayProps): ReactElement {
  return overlay(borderView(), props);
}

/** A wobbling background for a `Distort`. `--background-color` styles it. */
export function DistortBackground(props: DistortOverlayProps): ReactElement {
  return overlay(backgroundView(), props);
}
