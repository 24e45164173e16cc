import {
  Children,
  cloneElement,
  type ComponentPropsWithoutRef,
  type ComponentRef,
  type ComponentType,
  createElement,
  type CSSProperties,
  type ElementType,
  type ForwardedRef,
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
  useRef,
} from 'react';
import { type Given, splitOptions } from '../core/options.js';
import { DEFAULT_TAG, type DistortHandle } from '../effects/distort/component.js';
import { distort } from '../effects/distort/distort.js';
import { distortOptionNames, type DistortOptions } from '../effects/distort/options.js';
import { backgroundView, borderView } from '../effects/distort/overlays.js';
import { OVERLAY_FILTER } from '../effects/distort/view.js';
import type { ElementNode } from '../svg/element-tree.js';
import { rootProps } from './root-props.js';
import { toReactProps } from './to-react.js';
import { useController } from './use-controller.js';
import { useElementHandle, type WithElementRef } from './use-element-handle.js';
import { isElement, takesRef, useStyledElement } from './use-styled-element.js';

export type { DistortHandle };

interface OwnProps<As extends ElementType> extends Given<DistortOptions> {
  /** A tag, or a component that passes its ref or its `style` to an element. Default `div`. */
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
  function Distort({ as: givenAs, forwardedRef, distortChildren, children, ...props }, ref) {
    const as = givenAs ?? DEFAULT_TAG;
    const id = useId();
    const [options, attributes] = splitOptions<DistortOptions, typeof props>(
      distortOptionNames,
      props,
    );
    const inner = useRef<unknown>(null);
    const [styled, mark] = useStyledElement(as, inner);
    const findElement = useCallback(
      () => (isElement(inner.current) ? inner.current : styled),
      // Another `as` is another element, which needs a controller of its own.
      // eslint-disable-next-line react-hooks/exhaustive-deps
      [as, styled],
    );
    const create = useCallback(
      (_: unknown, given: DistortOptions) => {
        const element = findElement();
        return element && distort(element, given);
      },
      [findElement],
    );
    const [, , running] = useController(create, { ...options, seed: options.seed ?? id });
    useImperativeHandle(
      ref,
      () => ({
        get element() {
          return findElement();
        },
        get controller() {
          return running.current;
        },
        refreshSeed: (seed) => running.current?.refreshSeed(seed),
      }),
      [findElement, running],
    );
    useImperativeHandle(forwardedRef, () => (inner.current ?? findElement()) as HTMLDivElement, [
      findElement,
    ]);
    // A void element refuses any children, even a list of nothing.
    const content = distortChildren ? [children, distorted(distortChildren)] : [children];
    const own = {
      ...(mark && { style: { ...props.style, ...mark } }),
      ...(takesRef(as) && { ref: inner as Ref<HTMLDivElement> }),
    };
    // eslint-disable-next-line react-hooks/refs -- the ref is handed on, and not read
    return createElement(as, { ...attributes, ...own }, ...content);
  },
) as <As extends ElementType = typeof DEFAULT_TAG>(props: DistortProps<As>) => ReactElement;

export interface DistortOverlayProps extends HTMLAttributes<HTMLElement> {
  /** Default `span`. */
  as?: ElementType;
}

function useOverlay(
  view: ElementNode,
  { as, ...props }: DistortOverlayProps,
  ref: ForwardedRef<HTMLElement>,
): ReactElement {
  const handle = useElementHandle(ref);
  return createElement(as ?? view.tag, {
    ...toReactProps(view.attrs),
    ...rootProps(view, props),
    ...(ref && { ref: handle }),
  });
}

/** A wobbling border for a `Distort`. `--border-color` and `--border-width` style it. */
export const DistortBorder = /* @__PURE__ */ forwardRef<HTMLElement, DistortOverlayProps>(
  function DistortBorder(props, ref) {
    return useOverlay(borderView(), props, ref);
  },
) as WithElementRef<DistortOverlayProps, HTMLElement>;

/** A wobbling background for a `Distort`. `--background-color` styles it. */
export const DistortBackground = /* @__PURE__ */ forwardRef<HTMLElement, DistortOverlayProps>(
  function DistortBackground(props, ref) {
    return useOverlay(backgroundView(), props, ref);
  },
) as WithElementRef<DistortOverlayProps, HTMLElement>;
