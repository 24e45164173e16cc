import type {
  ComponentRef,
  ComponentType,
  CSSProperties,
  DOMAttributes,
  ElementType,
  JSX,
  ReactNode,
  Ref,
} from 'react';
import type {
  DistortDOMState,
  DistortFilterOptions,
  DistortOptions as OwnOptions,
} from '../../effects/distort/options.js';

export type { DistortDOMState, DistortFilterOptions };

/** `Other` and `Base` together. Where both have a name, `Base` has the say. */
export type Substitute<Other extends object, Base extends object> = (Other extends unknown
  ? Omit<Other, keyof Base>
  : never) &
  Base;

export type DOMEventName = Extract<keyof DOMAttributes<unknown>, `on${string}`>;

export type ChildlessHTMLElements =
  | 'area'
  | 'base'
  | 'br'
  | 'col'
  | 'embed'
  | 'hr'
  | 'img'
  | 'input'
  | 'link'
  | 'meta'
  | 'source'
  | 'track'
  | 'wbr';

export type NormalHTMLElements = Exclude<
  keyof HTMLElementTagNameMap & keyof JSX.IntrinsicElements,
  ChildlessHTMLElements
>;

/** What a component in `as` must take. */
export interface DistortRequiredAsProps {
  style?: CSSProperties;
}

/** `T` if it can be distorted, and otherwise `never`. */
export type DistortSupportedAs<T> = T extends ElementType ? T : never;

export interface DistortHandle {
  refreshSeed: (seed?: number) => void;
}

export interface DistortOptions<E extends ElementType = 'div'> extends OwnOptions {
  as?: E;
  ref?: Ref<DistortHandle>;
  forwardedRef?: Ref<ComponentRef<E>>;
  distortChildren?: ReactNode | ComponentType<{ style: CSSProperties }>;
}
