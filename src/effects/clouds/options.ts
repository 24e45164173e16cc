import { choiceRule, numberRule, type Rules, seedRule } from '../../core/options.js';
import { isListOf } from '../../core/plain-rules.js';
import type { Seed } from '../../core/random.js';
import { type ReducedMotion, reducedMotionRule } from '../../core/reduced-motion.js';

export const SCOPE = 'clouds';

/** Any CSS colours, at most 16 in a list. */
export interface SkyColors {
  /** The gradient behind the clouds, from top to bottom. Empty is transparent. Default: the day's. */
  background?: readonly string[];
  /** The clouds, from their lit tops to their undersides. Default: the day's. */
  clouds?: readonly string[];
}

const DAYLIT = ['#fff', '#f4f6fa', '#c3cedf', '#8797b2'];

export const skies = {
  day: { background: ['#2767bd', '#5b9be0', '#b9dcf5'], clouds: DAYLIT },
  sunset: {
    background: ['#2c3670', '#7d5a96', '#e5858a', '#ffc480'],
    clouds: ['#ffe6bd', '#fbab8c', '#b0708e', '#5c4a7a'],
  },
  storm: {
    background: ['#242c38', '#495565', '#8793a0'],
    clouds: ['#c3cad3', '#87919f', '#4d5766', '#262d39'],
  },
  night: {
    background: ['#050a1c', '#101d42', '#263c6b'],
    clouds: ['#9aaacd', '#5a6b96', '#2f3d63', '#161f3b'],
  },
  none: { background: [], clouds: DAYLIT },
} satisfies Record<string, SkyColors>;

export type SkyName = keyof typeof skies;

export interface SkyOptions {
  /** From a calm puff at 1 to torn wisps at 100. Default 50. */
  range?: number;
  /** One seed gives one sky. Default: a random one. */
  seed?: Seed;
  /** How many clouds: a whole number from 0 to 40. Default 7. */
  count?: number;
  /** How much smaller, slower and hazier far clouds are, from 0 to 1. Default 0.7. */
  depth?: number;
  /** From 0 to 100. At 1, the default, the nearest cloud crosses in 35 s. */
  speed?: number;
  /** The way the clouds go. Default `right`. */
  direction?: 'left' | 'right';
  /** A name, or your own colours. Default `day`. */
  sky?: SkyName | SkyColors;
}

export interface CloudsOptions extends SkyOptions {
  /** With reduced motion, the clouds stand still. Default `user`. */
  reducedMotion?: ReducedMotion;
}

export const defaults = {
  range: 50,
  count: 7,
  depth: 0.7,
  speed: 1,
  direction: 'right',
  sky: 'day',
} as const;

function isSkyColors(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    !!value &&
    !Array.isArray(value) &&
    Object.entries(value).every(
      ([name, list]: [string, unknown[]]) =>
        Object.hasOwn(skies.day, name) &&
        isListOf(list, (color) => typeof color === 'string', +(name === 'clouds')) &&
        list.length <= 16,
    )
  );
}

export const skyRules: Rules<SkyOptions> = /* @__PURE__ */ (() => {
  const named = choiceRule(Object.keys(skies));
  return {
    range: numberRule(1, 100),
    seed: seedRule,
    count: numberRule(0, 40, 'integer'),
    depth: numberRule(0, 1),
    speed: numberRule(0, 100),
    direction: choiceRule(['left', 'right']),
    sky: {
      ...named,
      allowed: `${named.allowed}, or { background, clouds } with up to 16 colours each`,
      accepts: (value) => named.accepts(value) || isSkyColors(value),
    },
  };
})();

export const rules: Rules<CloudsOptions> = /* @__PURE__ */ (() => ({
  ...skyRules,
  reducedMotion: reducedMotionRule,
}))();

export const cloudsOptionNames = /* @__PURE__ */ Object.keys(rules) as (keyof CloudsOptions)[];
