import {
  createElement,
  type ForwardedRef,
  forwardRef,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import type {
  ProgressBarOptions,
  ProgressRingOptions,
  SpinnerOptions,
} from '../controls/progress/options.js';
import {
  barIndicator,
  type Indicator,
  ringIndicator,
  spinnerIndicator,
} from '../controls/progress/view.js';
import { type Given, splitOptions } from '../core/options.js';
import type { ElementNode } from '../svg/element-tree.js';
import { rootProps } from './root-props.js';
import { toReact, toReactProps } from './to-react.js';
import { useElementHandle, type WithElementRef } from './use-element-handle.js';

type SpanProps<Options> = Omit<HTMLAttributes<HTMLSpanElement>, keyof Options>;

export interface SpinnerProps extends SpinnerOptions, Omit<SpanProps<SpinnerOptions>, 'children'> {}

export interface ProgressBarProps
  extends ProgressBarOptions, Omit<SpanProps<ProgressBarOptions>, 'children'> {}

export interface ProgressRingProps extends ProgressRingOptions, SpanProps<ProgressRingOptions> {}

/** Props for the parts within an indicator. */
export type PartProps = Partial<Record<'track' | 'fill', HTMLAttributes<HTMLSpanElement>>>;

/** `children` go in the part after the track, which in a ring is the centre. */
export function useIndicator<Options extends object>(
  indicator: Indicator<Options>,
  { children, ...props }: HTMLAttributes<HTMLSpanElement>,
  ref: ForwardedRef<HTMLSpanElement>,
  parts: PartProps = {},
): ReactElement {
  const names = Object.keys(indicator.rules) as (keyof Options)[];
  const [options, attributes] = splitOptions<Options, typeof props>(names, props);
  const view = indicator.view(options);
  const [track, after] = view.children as [ElementNode, ElementNode?];
  const fill = track.children[0] as ElementNode;
  return createElement(
    view.tag,
    { ...toReactProps(view.attrs), ...rootProps(view, attributes), ref: useElementHandle(ref) },
    createElement(
      track.tag,
      rootProps(track, parts.track ?? {}),
      toReact(fill, rootProps(fill, parts.fill ?? {})),
    ),
    after && toReact(after, after.children.length ? {} : { children }),
  );
}

type IndicatorComponent<Props, Options> = WithElementRef<
  Omit<Props, keyof Options> & Given<Options>,
  HTMLSpanElement
>;

/** Says that something is loading. */
export const Spinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, SpinnerProps>(
  function Spinner(props, ref) {
    return useIndicator(spinnerIndicator, props, ref);
  },
) as IndicatorComponent<SpinnerProps, SpinnerOptions>;

/** Progress along a line. Without a value, it is indeterminate. */
export const ProgressBar = /* @__PURE__ */ forwardRef<HTMLSpanElement, ProgressBarProps>(
  // React reads the styles itself, as it knows which numbers are lengths.
  function ProgressBar({ barStyle, ...props }, ref) {
    return useIndicator(barIndicator, props, ref, { fill: { style: barStyle } });
  },
) as IndicatorComponent<ProgressBarProps, ProgressBarOptions>;

/** Progress round a circle, with any children in its centre. Without a value, it is indeterminate. */
export const ProgressRing = /* @__PURE__ */ forwardRef<HTMLSpanElement, ProgressRingProps>(
  function ProgressRing(props, ref) {
    return useIndicator(ringIndicator, props, ref);
  },
) as IndicatorComponent<ProgressRingProps, ProgressRingOptions>;
