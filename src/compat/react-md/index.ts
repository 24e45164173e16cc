'use client';

import '#controls-styles';
import '#styles/react-md';
import { type CSSProperties, forwardRef, type HTMLAttributes, useId } from 'react';
import type { IndicatorOptions } from '../../controls/progress/options.js';
import { barIndicator, ringIndicator } from '../../controls/progress/view.js';
import { useIndicator } from '../../react/indicators.js';
import { classNames } from '../class-names.js';

export type ProgressTheme = NonNullable<IndicatorOptions['theme']>;

export interface ProgressProps {
  /** Default: a generated one. */
  id?: string;
  min?: number;
  max?: number;
  /** Without one, progress is indeterminate. */
  value?: number;
  disableTransition?: boolean;
  /** Default `primary`. */
  theme?: ProgressTheme;
}

type SpanAttributes = Omit<HTMLAttributes<HTMLSpanElement>, 'children'>;

export interface LinearProgressProps extends ProgressProps, SpanAttributes {
  barStyle?: CSSProperties;
  barClassName?: string;
  barProps?: SpanAttributes;
  reverse?: boolean;
  vertical?: boolean;
  /** In px. Null leaves the height to your CSS. Default 240. */
  verticalHeight?: number | null;
}

export interface CircularProgressProps extends ProgressProps, SpanAttributes {
  /** For the part that holds the arc. */
  svgStyle?: CSSProperties;
  svgClassName?: string;
  /** For the arc. */
  circleStyle?: CSSProperties;
  circleClassName?: string;
  /** These four describe an SVG, which the ring is not. They have no effect. */
  radius?: number;
  center?: number;
  viewBox?: string;
  dashoffset?: number;
  dense?: boolean;
  disableCentered?: boolean;
  disableShrink?: boolean;
}

export interface ProgressA11y {
  'aria-busy': true;
  'aria-describedby': string;
}

/** Attributes for the part of the page that an indicator stands for, while it does. */
export function getProgressA11y(
  progressId: string,
  progressing: boolean,
): ProgressA11y | undefined {
  return progressing ? { 'aria-busy': true, 'aria-describedby': progressId } : undefined;
}

/** What react-md fills in on both indicators. */
function useShared(kind: string, { id, theme = 'primary' }: ProgressProps): ProgressProps {
  const generated = useId();
  return { id: id ?? `${kind}-progress-${generated}`, theme };
}

export const LinearProgress = /* @__PURE__ */ forwardRef<HTMLSpanElement, LinearProgressProps>(
  function LinearProgress({ barStyle, barProps, verticalHeight = 240, ...props }, ref) {
    const hasHeight = props.vertical && verticalHeight !== null;
    const root = {
      ...props,
      ...useShared('linear', props),
      className: classNames('limner-md-linear', props.className),
      style: { ...props.style, ...(hasHeight && { height: verticalHeight }) },
    };
    return useIndicator(barIndicator, root, ref, { fill: { ...barProps, style: barStyle } });
  },
);

const SVG_GEOMETRY = {
  radius: undefined,
  center: undefined,
  viewBox: undefined,
  dashoffset: undefined,
};

export const CircularProgress = /* @__PURE__ */ forwardRef<HTMLSpanElement, CircularProgressProps>(
  function CircularProgress(
    { svgStyle, svgClassName, circleStyle, circleClassName, disableCentered, ...props },
    ref,
  ) {
    const root = {
      ...props,
      ...SVG_GEOMETRY,
      ...useShared('circular', props),
      className: classNames(
        'limner-md-circular',
        !disableCentered && 'limner-md-centered',
        props.className,
      ),
    };
    return useIndicator(ringIndicator, root, ref, {
      track: { className: svgClassName, style: svgStyle },
      fill: { className: circleClassName, style: circleStyle },
    });
  },
);
