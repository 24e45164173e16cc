import { invalid } from '../../core/errors.js';
import {
  applyOptions,
  choiceRule,
  type Given,
  numberRule,
  type Rules,
} from '../../core/options.js';
import {
  booleanRule,
  customRule,
  finiteRule,
  isListOf,
  stringRule,
} from '../../core/plain-rules.js';

/** `"x, y"`, or two of them for `morphProgress` to move between. */
export type BorderPoint = string | { from: string; to: string };

/** Any SVG paint, or a list of colours for a gradient. */
export type BorderPaint = string | readonly string[];

export interface FigureParams {
  /** `polygon` (the default) joins the last point to the first; `polyline` stays open. */
  type?: 'polygon' | 'polyline';
  /** Default `none`. */
  fill?: BorderPaint;
  /** Default `#000`. */
  stroke?: BorderPaint;
  /** In px, from 0 to 1000. The content is padded by the widest. Default 1. */
  strokeWidth?: number;
  /** Rounds the corners, in px: one number for all, or one for each point. Default 0. */
  radius?: number | readonly number[];
  /** Which way gradients run, in degrees clockwise from up, as in CSS. Default 135. */
  gradientAngle?: number;
  /** Blur of a glow in the stroke's own colours, in px, from 0 to 1000. Default 0. */
  glow?: number;
}

export interface Figure extends FigureParams {
  /** Two or more points. */
  path: readonly BorderPoint[];
}

export interface BorderClasses {
  /** The outer element. */
  wrapper?: string;
  /** The element that holds the drawing. */
  root?: string;
  /** The element that holds the content. */
  childrenWrap?: string;
}

export interface SvgBorderOptions {
  /** The shapes, from back to front. Default: a plain frame. */
  figures?: readonly Figure[];
  /** Another name for `figures`. */
  borderConf?: readonly Figure[];
  /** Applies to each figure that does not say otherwise. */
  figuresDefaultParams?: FigureParams;
  classes?: BorderClasses;
  /** For each figure, how far its points are from `from` to `to`, from 0 to 1. Default 0. */
  morphProgress?: readonly (number | null | undefined)[];
  /** For each figure, how much of its stroke is drawn, from 0 to 1. Default 1. */
  drawProgress?: readonly (number | null | undefined)[];
  /** Cuts the content to the first figure. Default false. */
  clip?: boolean;
}

export const figureDefaults = {
  type: 'polygon',
  fill: 'none',
  stroke: '#000',
  strokeWidth: 1,
  radius: 0,
  gradientAngle: 135,
  glow: 0,
} satisfies Required<FigureParams>;

const PLAIN_FRAME: Figure[] = [
  { path: ['left, top', 'right, top', 'right, bottom', 'left, bottom'] },
];

const isObject = (value: unknown): boolean => Object(value) === value && !Array.isArray(value);
const isRadius = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

const lengthRule = /* @__PURE__ */ numberRule(0, 1000);
const paintRule = /* @__PURE__ */ customRule(
  'a colour or a list of colours',
  (value) => stringRule.accepts(value) || isListOf(value, stringRule.accepts, 1),
);
const objectRule = /* @__PURE__ */ customRule('an object', isObject);
const figuresRule = /* @__PURE__ */ customRule('a list of figures', (value) =>
  isListOf(value, isObject),
);
const progressRule = /* @__PURE__ */ customRule('a list of numbers', (value) =>
  isListOf(value, (share) => Number.isFinite(share ?? 0)),
);

export const figureRules: Rules<FigureParams> = {
  type: /* @__PURE__ */ choiceRule(['polygon', 'polyline']),
  fill: paintRule,
  stroke: paintRule,
  strokeWidth: lengthRule,
  radius: /* @__PURE__ */ customRule(
    'a number, 0 or more, or a list of them',
    (value) => isRadius(value) || isListOf(value, isRadius),
  ),
  gradientAngle: finiteRule,
  glow: lengthRule,
};

export const classRules: Rules<BorderClasses> = {
  wrapper: stringRule,
  root: stringRule,
  childrenWrap: stringRule,
};

export const rules: Rules<SvgBorderOptions> = {
  figures: figuresRule,
  borderConf: figuresRule,
  figuresDefaultParams: objectRule,
  classes: objectRule,
  morphProgress: progressRule,
  drawProgress: progressRule,
  clip: booleanRule,
};

export const borderOptionNames = /* @__PURE__ */ Object.keys(rules) as (keyof SvgBorderOptions)[];

/** Checks `options` in depth, and gives each figure with all its parameters. */
export function resolveFigures(options: Given<SvgBorderOptions>): Required<Figure>[] {
  const {
    borderConf,
    figures = borderConf ?? PLAIN_FRAME,
    figuresDefaultParams = {},
    classes = {},
  } = applyOptions('border', rules, options);
  applyOptions('border', classRules, classes);
  const shared = applyOptions('border', figureRules, figuresDefaultParams);
  return figures.map(({ path, ...own }) => {
    if (!isListOf(path, Boolean, 2)) throw invalid('border', 'path', 'two or more points', path);
    return { ...figureDefaults, ...shared, ...applyOptions('border', figureRules, own), path };
  });
}
