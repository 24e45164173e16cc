import { choiceRule, numberRule, type Rule, type Rules } from '../../core/options.js';
import { booleanRule, customRule, isListOf, stringRule } from '../../core/plain-rules.js';
import { type ReducedMotion, reducedMotionRule } from '../../core/reduced-motion.js';

export const NAMED_COLORS = ['purple', 'blue', 'orange', 'pink', 'yellow', 'grey', 'red'] as const;

/** A colour of the theme by its name, or any CSS colour. */
export type ProgressColor = (typeof NAMED_COLORS)[number] | (string & {});

export interface IndicatorOptions {
  /** Names it for screen readers. Default `Loading` for a spinner, else `Progress`. */
  label?: string;
  /** Wins over `theme`. */
  color?: ProgressColor;
  /** Default `primary`. In a button, `current-color`. */
  theme?: 'primary' | 'secondary' | 'warning' | 'success' | 'error' | 'current-color';
  /** With reduced motion, values jump and nothing spins. Default `user`. */
  reducedMotion?: ReducedMotion;
}

export interface SpinnerOptions extends IndicatorOptions {
  /** Relative to the text around it. Default `lg`. */
  size?: 'xs' | 'sm' | 'md' | 'lg' | 'xl' | '2xl';
}

/** What a bar and a ring share. */
export interface MeterOptions extends IndicatorOptions {
  /** Clamped to the range. Without one, or with NaN, progress is indeterminate. */
  value?: number | null;
  /** Another name for `value`. */
  current?: number | null;
  /** Sets the value aside, and shows that progress is unknown. Default false. */
  indeterminate?: boolean;
  /** Default 0. */
  min?: number;
  /** Default 100. */
  max?: number;
  /** The id of an element that names it, in place of `label`. */
  'aria-labelledby'?: string;
  /** What screen readers say in place of the percentage, such as `3 of 8 files`. */
  valueText?: string;
  /** Default `md`. */
  size?: 'sm' | 'md';
  /** Two or more colours, in place of `color`. */
  gradient?: readonly ProgressColor[];
  /** Splits the track into this many parts, from 1 to 100. Default 1. */
  segments?: number;
  /** Values jump, rather than glide for 200 ms. Default false. */
  disableTransition?: boolean;
  /** While indeterminate it keeps one length, and so moves on a busy main thread. Default false. */
  disableShrink?: boolean;
}

export interface ProgressBarOptions extends MeterOptions {
  /** Fills from the other end. Default false. */
  reverse?: boolean;
  /** Stands upright, and fills from the bottom. Default false. */
  vertical?: boolean;
  /** Classes for the part that fills. */
  barClassName?: string;
  /** Styles for the part that fills, by their names in `element.style`. */
  barStyle?: object;
}

export interface ProgressRingOptions extends MeterOptions {
  /** Half the size. Default false. */
  dense?: boolean;
  /** `neumorphic` is a raised disc that shows its percentage. Default `flat`. */
  variant?: 'flat' | 'neumorphic';
}

/** Colours go into a style, so they may hold nothing that could end a declaration. */
const colorRule = /* @__PURE__ */ customRule(
  'a CSS colour',
  (value) => typeof value === 'string' && /^[\w #%(),./*+-]+$/.test(value),
);

/** NaN and Infinity come of dividing by a total that is not yet known, so they are no error. */
const amountRule: Rule = {
  type: 'number',
  allowed: 'a number',
  accepts: (value) => typeof value === 'number' || value === null,
};

const indicatorRules: Rules<IndicatorOptions> = {
  label: stringRule,
  color: colorRule,
  theme: /* @__PURE__ */ choiceRule([
    'primary',
    'secondary',
    'warning',
    'success',
    'error',
    'current-color',
  ]),
  reducedMotion: reducedMotionRule,
};

// A bundler cannot drop a spread on its own, hence the calls.
export const spinnerRules = /* @__PURE__ */ ((): Rules<SpinnerOptions> => ({
  ...indicatorRules,
  size: choiceRule(['xs', 'sm', 'md', 'lg', 'xl', '2xl']),
}))();

const meterRules = /* @__PURE__ */ ((): Rules<MeterOptions> => ({
  ...indicatorRules,
  value: amountRule,
  current: amountRule,
  indeterminate: booleanRule,
  min: amountRule,
  max: amountRule,
  'aria-labelledby': stringRule,
  valueText: stringRule,
  size: choiceRule(['sm', 'md']),
  gradient: customRule('two or more CSS colours', (value) => isListOf(value, colorRule.accepts, 2)),
  segments: numberRule(1, 100, 'integer'),
  disableTransition: booleanRule,
  disableShrink: booleanRule,
}))();

export const barRules = /* @__PURE__ */ ((): Rules<ProgressBarOptions> => ({
  ...meterRules,
  reverse: booleanRule,
  vertical: booleanRule,
  barClassName: stringRule,
  barStyle: customRule('an object of styles', (value) => Object(value) === value),
}))();

export const ringRules = /* @__PURE__ */ ((): Rules<ProgressRingOptions> => ({
  ...meterRules,
  dense: booleanRule,
  variant: choiceRule(['flat', 'neumorphic']),
}))();
