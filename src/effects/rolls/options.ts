import { msAliasOfSeconds } from '../../core/durations.js';
import { functionRule, numberRule, type Rule, type Rules, seedRule } from '../../core/options.js';
import {
  booleanRule,
  customRule,
  finiteRule,
  isListOf,
  stringRule,
} from '../../core/plain-rules.js';
import type { Seed } from '../../core/random.js';
import { type ReducedMotion, reducedMotionRule } from '../../core/reduced-motion.js';
import type { RollType } from './roll-types.js';

export const SCOPE = 'rolls';

/** What a function in a stack is told. */
export interface RollContext {
  /** Seeded numbers in [0, 1). With these, unlike `Math.random`, one seed gives one result. */
  random: () => number;
  /** The chance that applies at this place in the stack. */
  currentMetaRollChance: number;
  /** The chance that this tick began with. */
  lastMetaTickValue: number;
  resetMetaRollEachTick: boolean;
}

/** A type, a list, null (skipped), or a function that returns one of those. */
export type Roll =
  RollType | (string & {}) | null | readonly Roll[] | ((context: RollContext) => Roll);

export interface RollStackOptions {
  /** One seed gives one result. Default: a random one. */
  seed?: Seed;
  /** The most that the noise is blurred, from 0 to 20 px. Default 0.4. */
  maxBlur?: number;
  /** The noise's greatest opacity, from 0 to 1. Default 0.4. */
  maxOpacity?: number;
  /** The noise's greatest saturation, from 0 (grey) to 1. Default 0.4. */
  maxSaturation?: number;
  /** Each roll's magnitude: its amount is from 0 up to that. Each map adds to the built-in one. */
  rollRandomConstMap?: Readonly<Record<string, number>>;
  /** Whether a roll's amount may be negative. */
  rollRandomNegativeMap?: Readonly<Record<string, boolean>>;
  /** Turns a roll's amount into CSS. */
  rollRandomStyleExpressionGeneratorMap?: Readonly<Record<string, (amount: number) => string>>;
  /** Says which of your own rolls are filters. */
  isFilterRoll?: (roll: string) => boolean;
  /** Says which of your own rolls are transforms. */
  isTransformRoll?: (roll: string) => boolean;
  /** Says which of your own rolls are meta rolls. The magnitude of one is the chance that it sets. */
  isMetaRoll?: (roll: string) => boolean;
}

export interface RollImageOptions extends RollStackOptions {
  /** The stack. Default: slight changes of colour, some noise, and now and then a flip. */
  rolls?: Roll;
  /** The time between rolls, from 10 to 86400000. Default 8000. */
  delayTimeMs?: number | (() => number);
  /** `delayTimeMs` in seconds. */
  delayTime?: number | (() => number);
  /** The greatest share by which a delay is shortened, from 0 to 1. Default 0.2. */
  delayTimeConfusionPercentage?: number | (() => number);
  /** Works out the seconds to the next roll, in place of the seeded shortening. */
  getConfusedDelayTime?: (delay: number, confusion: number) => number;
  /** The time in which one roll fades into the next, from 0 to 60000. Default 0. */
  crossFadeMs?: number;
  /** `crossFadeMs` in seconds. */
  crossFade?: number;
  /** Pictures to use as noise, in place of the generated kind. */
  noiseImageUrls?: string | readonly string[];
  /** Noise from `noiseImageUrls` shows once this has resolved. */
  noiseImagesPreloadedPromise?: PromiseLike<unknown>;
  /** With reduced motion, the first roll stays. Default `user`. */
  reducedMotion?: ReducedMotion;
}

export const DEFAULT_ROLLS: readonly RollType[] = [
  'BrightnessFilter',
  'ContrastFilter',
  'HueRotateFilter',
  'SaturateFilter',
  'MetaRollHalfChance',
  'SepiaFilter',
  'NoiseFilter',
  'MetaRollTenthChance',
  'ReflectTransform',
];

export const defaults = {
  delayTime: 8,
  delayTimeConfusionPercentage: 0.2,
  crossFade: 0,
  maxBlur: 0.4,
  maxOpacity: 0.4,
  maxSaturation: 0.4,
};

function mapOf({ allowed, accepts }: Rule): Rule {
  return customRule(
    `an object with ${allowed} for each roll`,
    (value) => typeof value === 'object' && !!value && Object.values(value).every(accepts),
  );
}

function orFunction(rule: Rule): Rule {
  return { ...rule, accepts: (value) => rule.accepts(value) || functionRule.accepts(value) };
}

export const stackRules: Rules<RollStackOptions> = /* @__PURE__ */ (() => ({
  seed: seedRule,
  maxBlur: numberRule(0, 20),
  maxOpacity: numberRule(0, 1),
  maxSaturation: numberRule(0, 1),
  rollRandomConstMap: mapOf(finiteRule),
  rollRandomNegativeMap: mapOf(booleanRule),
  rollRandomStyleExpressionGeneratorMap: mapOf(functionRule),
  isFilterRoll: functionRule,
  isTransformRoll: functionRule,
  isMetaRoll: functionRule,
}))();

const delayRule = /* @__PURE__ */ orFunction(/* @__PURE__ */ numberRule(0.01, 86400));
const fadeRule = /* @__PURE__ */ numberRule(0, 60);

export const rules: Rules<RollImageOptions> = /* @__PURE__ */ (() => ({
  ...stackRules,
  // Rolling checks the stack, as only then do its functions give their rolls.
  rolls: customRule('a roll', () => true),
  delayTime: delayRule,
  delayTimeMs: msAliasOfSeconds('delayTime', delayRule),
  delayTimeConfusionPercentage: orFunction(numberRule(0, 1)),
  getConfusedDelayTime: functionRule,
  crossFade: fadeRule,
  crossFadeMs: msAliasOfSeconds('crossFade', fadeRule),
  noiseImageUrls: customRule('a URL or a list of them', (value) =>
    isListOf([value].flat(), stringRule.accepts),
  ),
  noiseImagesPreloadedPromise: customRule('a promise', (value) =>
    functionRule.accepts((value as PromiseLike<unknown> | null)?.then),
  ),
  reducedMotion: reducedMotionRule,
}))();

export const rollOptionNames = /* @__PURE__ */ Object.keys(rules) as (keyof RollImageOptions)[];
