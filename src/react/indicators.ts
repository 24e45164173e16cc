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
import { splitOptions } from '../core/options.js';
import type { ElementNode } from '../svg/element-tree.js';
import { rootProps } from './root-props.js';
import { toReact, toReactProps } from './to-react.js';

type SpanProps<Options> = Omit<HTMLAttributes<HTMLSpanElement>, keyof Options>;

export interface SpinnerProps extends SpinnerOptions, Omit<SpanProps<SpinnerOptions>, 'children'> {}

export interface ProgressBarProps
  extends ProgressBarOptions, Omit<SpanProps<ProgressBarOptions>, 'children'> {}

export interface ProgressRingProps extends ProgressRingOptions, SpanProps<ProgressRingOptions> {}

/** `children` go in the part after the track, which in a ring is the centre. */
function render<Options extends object>(
  indicator: Indicator<Options>,
  { children, ...props }: HTMLAttributes<HTMLSpanElement>,
  ref: ForwardedRef<HTMLSpanElement>,
): ReactElement {
  const names = Object.keys(indicator.rules) as (keyof Options)[];
  const [options, attributes] = splitOptions<Options, typeof props>(names, props);
  const view = indicator.view(options);
  return createElement(
    view.tag,
    { ...toReactProps(view.attrs), ...rootProps(view, attributes), ref },
    ...view.children.map((part, index) => toReact(part as ElementNode, index ? { children } : {})),
  );
}

/** Says that something is loading. */
export const Spinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, SpinnerProps>(
  function Spinner(props, ref) {
    return render(spinnerIndicator, props, ref);
  },
);

/** Progress along a line. Without a value, it is indeterminate. */
export const ProgressBar = /* @__PURE__ */ forwardRef<HTMLSpanElement, ProgressBarProps>(
  function ProgressBar(props, ref) {
    return render(barIndicator, props, ref);
  },
);

/** Progress round a circle, with any children in its centre. Without a value, it is indeterminate. */
export const ProgressRing = /* @__PURE__ */ forwardRef<HTMLSpanElement, ProgressRingProps>(
  function ProgressRing(props, ref) {
    return render(ringIndicator, props, ref);
  },
);
