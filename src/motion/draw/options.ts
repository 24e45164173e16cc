import { msAlias } from '../../core/durations.js';
import { type Easing, easingRule } from '../../core/easing.js';
import {
  choiceRule,
  functionRule,
  numberRule,
  type OptionChanges,
  type Rules,
  seedRule,
} from '../../core/options.js';
import { booleanRule } from '../../core/plain-rules.js';
import type { Seed } from '../../core/random.js';
import { type ReducedMotion, reducedMotionRule } from '../../core/reduced-motion.js';
import type { Bounds } from '../../svg/geometry/matrix.js';
import { colorRule, loopRule, penRule, startRule, timeRule } from '../playback-options.js';
import { parseRange } from './range.js';

export const SCOPE = 'draw';

const TYPES = [
  'delayed',
  'sync',
  'oneByOne',
  'stagger',
  'randomOrder',
  'fromCenter',
  'converge',
  'wave',
] as const;

/** The order in which shapes are drawn. */
export type DrawType = (typeof TYPES)[number];

const ORDERS = ['file', 'reverse', 'longest', 'shortest', 'nearest'] as const;

/** What an `order` function is told of a shape. Its box and its length are in the units of the viewBox. */
export interface DrawnShape extends Bounds {
  /** Its place among the shapes of the file, from 0. */
  index: number;
  /** 0 for what fades in, such as text. */
  length: number;
  attribute: (name: string) => string | null;
}

/** Which shape has which turn. A function gives each shape a number, and the lowest goes first. */
export type DrawOrder = (typeof ORDERS)[number] | ((shape: DrawnShape) => number);

/** How a drawing is redrawn by hand. The others do nothing without `rough`. */
interface RoughLook {
  /** Redraws the artwork with wobbly lines and hatched fills. Default: false. */
  rough: boolean;
  /** How far the lines stray: a number from 0 to 4. Default: 1. */
  roughness: number;
  /** Fills become parallel `lines`, lines that `cross`, or stay `solid`. Default: lines. */
  hatch: 'lines' | 'cross' | 'solid';
  /** The space between the lines of a fill, as a multiple of the usual: a number from 0.5 to 4. Default: 1. */
  hatchGap: number;
  /** Their slope, in degrees anticlockwise from level: a number from -90 to 90. Default: 50. */
  hatchAngle: number;
  /** Keeps the lines trembling, as in a cartoon that is drawn anew for each frame. Default: false. */
  boil: boolean;
}

/** What a drawing looks like over time, live or exported. */
export interface Look extends RoughLook {
  /** The order in which shapes are drawn. Default: delayed. */
  type: DrawType;
  /** Which shape has which turn: `file`, `reverse`, `longest`, `shortest`, `nearest` or a function. Default: file. */
  order: DrawOrder;
  /** The part of each line that shows, such as `"20% 80%"`, or the parts that it moves through: `"0 20%, 80% 100%"`. Default: all of it. */
  range?: string;
  /** The whole drawing, fills included, in ms: a number from 0 to 3600000. Default: 1500. */
  duration: number;
  /** The wait before it starts, in ms: a number from 0 to 3600000. Default: 0. */
  delay: number;
  /** From one shape's start to the next, in ms; it shrinks to fit `duration`: a number from 0 to 3600000. Default: 50. */
  staggerDelay: number;
  /** How each shape's line gathers speed: a name, a CSS easing or a function. Default: linear. */
  easing: Easing;
  /** `reverse` starts complete, and undraws. Default: normal. */
  direction: 'normal' | 'reverse';
  /** True to play for ever, or how many times to play in all. Default: false. */
  loop: boolean | number;
  /** `outline` shows the whole figure underneath. Default: blank. */
  renderMode: 'blank' | 'outline';
  /** The colour of that figure. Default: #9ca3af. */
  outlineColor: string;
  /** The opacity of that figure: a number from 0 to 1. Default: 1. */
  outlineOpacity: number;
  /** Whether circles, rects, lines and the like are drawn too, rather than faded in. Default: true. */
  convertShapes: boolean;
  /** Fills fade in `after` or `during` the stroke, or stay `none`. Default: after. */
  fill: 'after' | 'during' | 'none';
  /** Replaces the colour of every line. Default: the artwork's own. */
  strokeColor?: string;
  /** Replaces the width of every line, in the units of the viewBox: a number from 0 to 100000. Default: the artwork's own. */
  strokeWidth?: number;
  /** Fixes the order of `randomOrder`, and the lines of `rough`: a number or a string. Default: picked once. */
  seed: Seed;
}

/** The times of a `Look` under the names that say their unit. */
export interface LookTimes {
  /** The whole drawing, fills included: a number from 0 to 3600000. Default: 1500. */
  durationMs?: number;
  /** The wait before it starts: a number from 0 to 3600000. Default: 0. */
  delayMs?: number;
  /** From one shape's start to the next; it shrinks to fit: a number from 0 to 3600000. Default: 50. */
  staggerDelayMs?: number;
}

export interface Settings extends Look, LookTimes {
  /** In place of `type`: gives each of `count` shapes its start and its end, as shares from 0 to 1. */
  schedule?: (count: number) => readonly (readonly [start: number, end: number])[];
  /** What starts it. With `scroll`, progress follows scrolling. Default: auto. */
  start: 'auto' | 'manual' | 'inViewport' | 'scroll';
  /** False shows the fills during the delay. Default: true. */
  startTransparent: boolean;
  /** An element, or a selector for one, that rides the tip of the line. Default: none. */
  pen?: Element | string | null;
  /** Whether it jumps to its end. Default: `user`, which follows `prefers-reduced-motion`. */
  reducedMotion?: ReducedMotion;
  /** Called when a run begins, after its delay. */
  onStart?: () => void;
  /** Called with how much is drawn, from 0 to 1. */
  onProgress?: (progress: number) => void;
  /** Called when a run ends, after its last loop. */
  onComplete?: () => void;
}

export type DrawingOptions = OptionChanges<Settings>;

export const lookDefaults = {
  type: 'delayed',
  order: 'file',
  duration: 1500,
  delay: 0,
  staggerDelay: 50,
  easing: 'linear',
  direction: 'normal',
  loop: false,
  renderMode: 'blank',
  outlineColor: '#9ca3af',
  outlineOpacity: 1,
  convertShapes: true,
  fill: 'after',
  rough: false,
  roughness: 1,
  hatch: 'lines',
  hatchGap: 1,
  hatchAngle: 50,
  boil: false,
} as const satisfies Partial<Look>;

export const defaults = { ...lookDefaults, start: 'auto', startTransparent: true } as const;

const namedOrderRule = choiceRule(ORDERS);

export const roughRules: Rules<RoughLook> = {
  rough: booleanRule,
  roughness: numberRule(0, 4),
  hatch: choiceRule(['lines', 'cross', 'solid']),
  hatchGap: numberRule(0.5, 4),
  hatchAngle: numberRule(-90, 90),
  boil: booleanRule,
};

export const lookRules: Rules<Look & LookTimes> = {
  type: choiceRule(TYPES),
  order: {
    ...namedOrderRule,
    accepts: (value) => typeof value === 'function' || namedOrderRule.accepts(value),
  },
  range: {
    type: 'text',
    allowed: 'a start and an end from -100% to 200%, or several, such as "0 20%, 80% 100%"',
    accepts: (value) => typeof value === 'string' && !!parseRange(value),
  },
  duration: timeRule,
  delay: timeRule,
  staggerDelay: timeRule,
  durationMs: /* @__PURE__ */ msAlias('duration', timeRule),
  delayMs: /* @__PURE__ */ msAlias('delay', timeRule),
  staggerDelayMs: /* @__PURE__ */ msAlias('staggerDelay', timeRule),
  easing: easingRule,
  direction: choiceRule(['normal', 'reverse']),
  loop: loopRule,
  renderMode: choiceRule(['blank', 'outline']),
  outlineColor: colorRule,
  outlineOpacity: numberRule(0, 1),
  convertShapes: booleanRule,
  fill: choiceRule(['after', 'during', 'none']),
  strokeColor: colorRule,
  strokeWidth: numberRule(0, 100_000),
  seed: seedRule,
  ...roughRules,
};

export const rules: Rules<Settings> = {
  ...lookRules,
  schedule: functionRule,
  start: startRule,
  startTransparent: booleanRule,
  pen: penRule,
  reducedMotion: reducedMotionRule,
  onStart: functionRule,
  onProgress: functionRule,
  onComplete: functionRule,
};
