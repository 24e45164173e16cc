import { numberRule } from '../../core/options.js';
import { customRule } from '../../core/plain-rules.js';
import { defineEffect } from '../../pipeline/define-effect.js';
import type { Effect } from '../../pipeline/effect.js';
import { DEFAULT_ROLLS, defaults, type RollStackOptions, stackRules } from './options.js';
import { painter } from './painter.portable.js';
import { type RollType, RollTypes } from './roll-types.js';
import { rollPass } from './stack.js';

/** A stack that JSON can hold. */
type PlainRoll = RollType | null | readonly PlainRoll[];

export interface RollsStepOptions
  extends
    Required<Pick<RollStackOptions, 'maxBlur' | 'maxOpacity' | 'maxSaturation'>>,
    Pick<RollStackOptions, 'rollRandomConstMap' | 'rollRandomNegativeMap'> {
  /** The stack. Default: slight changes of colour, some noise, and now and then a flip. */
  rolls: PlainRoll;
  /** How many variations one play shows in turn: a whole number from 1 to 10000. Default: 1. */
  count: number;
}

const MAX_DEPTH = 32;

function isPlainRoll(value: unknown, depth = 0): boolean {
  if (!Array.isArray(value))
    return value === null || Object.values<unknown>(RollTypes).includes(value);
  return depth < MAX_DEPTH && value.every((item) => isPlainRoll(item, depth + 1));
}

/** One seeded variation of the picture, as `rollImage` shows them. */
export const rolls: Effect<RollsStepOptions> = defineEffect<RollsStepOptions, void>({
  name: 'rolls',
  options: {
    rolls: { ...customRule('a list of RollTypes', isPlainRoll), default: DEFAULT_ROLLS },
    count: { ...numberRule(1, 10_000, 'integer'), default: 1 },
    maxOpacity: { ...stackRules.maxOpacity, default: defaults.maxOpacity },
    maxBlur: { ...stackRules.maxBlur, default: defaults.maxBlur },
    maxSaturation: { ...stackRules.maxSaturation, default: defaults.maxSaturation },
    rollRandomConstMap: { ...stackRules.rollRandomConstMap, default: undefined },
    rollRandomNegativeMap: { ...stackRules.rollRandomNegativeMap, default: undefined },
  },
  ...painter,
  isStill: ({ count }) => count === 1,
  async prepare(options, { loadCanvas }) {
    // Some stacks are refused only when they are rolled.
    rollPass(options.rolls, options, 0);
    await loadCanvas();
  },
});
