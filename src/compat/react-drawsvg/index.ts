'use client';

import '#styles/react-drawsvg';
import {
  createElement,
  type CSSProperties,
  forwardRef,
  type ReactNode,
  useImperativeHandle,
  useRef,
} from 'react';
import { Draw, type DrawHandle, type PlayOptions } from '../../react/draw.js';
import { classNames } from '../class-names.js';

export interface AnimationOptions {
  /** In ms. Default 2000. */
  duration?: number | string;
  /** In ms. Default 0. */
  delay?: number | string;
  /** Default `#f5f5f5`. */
  strokeColor?: string;
  /** Any CSS easing. Default `ease`. */
  easingFunction?: string;
  /** Leaves shapes without their fills. Default false. */
  disableFilling?: boolean;
  /** Hides the fills during the delay too. Default false. */
  startTransparent?: boolean;
}

export interface DrawSVGProps extends AnimationOptions {
  /** `comp` draws on mounting, and `decomp` undraws. Default `comp`. */
  type?: 'comp' | 'decomp';
  /** Another name for `type`. */
  animation?: 'comp' | 'decomp';
  /** Once this is defined, the SVG undraws with these options. */
  undraw?: AnimationOptions | null | false;
  className?: string;
  style?: CSSProperties;
  children?: ReactNode;
}

export interface DrawSVGHandle {
  playStartAnimation(options?: AnimationOptions): Promise<void>;
  playEndAnimation(options?: AnimationOptions): Promise<void>;
}

const STROKE_COLOR = '#f5f5f5';

/** Each run has the package's defaults for what it leaves out, not the component's props. */
function withDefaults(given: AnimationOptions = {}): PlayOptions {
  return {
    duration: given.duration ?? 2000,
    delay: given.delay ?? 0,
    strokeColor: given.strokeColor ?? STROKE_COLOR,
    easingFunction: given.easingFunction ?? 'ease',
    startTransparent: !!given.startTransparent,
    fill: given.disableFilling ? 'none' : 'during',
  };
}

/** Makes the SVG in it draw itself. */
const DrawSVG = /* @__PURE__ */ forwardRef<DrawSVGHandle, DrawSVGProps>(
  function DrawSVG(props, ref) {
    const { type = props.animation ?? 'comp', undraw, className, style, children } = props;
    const draw = useRef<DrawHandle>(null);
    useImperativeHandle(
      ref,
      () => ({
        playStartAnimation: async (options) =>
          draw.current?.playStartAnimation(withDefaults(options)),
        playEndAnimation: async (options) => draw.current?.playEndAnimation(withDefaults(options)),
      }),
      [],
    );
    return createElement(
      Draw,
      {
        ...withDefaults(props),
        type,
        undraw: undraw ? withDefaults(undraw) : undefined,
        className: classNames('limner-drawsvg', className),
        style: { display: undefined, stroke: props.strokeColor ?? STROKE_COLOR, ...style },
        ref: draw,
      },
      children,
    );
  },
);

export default DrawSVG;
