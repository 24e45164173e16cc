import { applyOptions, numberRule, parseNumbers, type Rule, type Rules } from '../core/options.js';
import { customRule } from '../core/plain-rules.js';

/** How art moves. A moving source has a length, a rate and a loop of its own, which these replace. */
export interface Motion {
  /** The length of one play, from 1 ms to an hour. Default: 3000. */
  durationMs?: number;
  /** Frames a second, from 0.1 to 120. Default: 25. */
  fps?: number;
  /** `true` plays without end, `false` once, and a number that many times. Default: true. */
  loop?: boolean | number;
  /** The point of a play, from 0 to 1, that stands for it in a still. Default: where its ramps end. */
  stillAt?: number;
}

/** In place of a number or a colour: a value that changes over one play. */
export interface Ramp<Value> {
  from: Value;
  to: Value;
  /** A name such as `easeInOut`, or any CSS easing. Default: `linear`. */
  easing?: string;
  /** Goes there and back in one play, so that a loop has no jump. Default: false. */
  alternate?: boolean;
}

/** Options, of which numbers and colours may be ramps. */
export type Ramped<Options> = {
  [Name in keyof Options]?:
    Options[Name] | Ramp<Extract<Options[Name], number | string | readonly string[]>> | undefined;
};

export const MAX_DURATION_MS = 3_600_000;

const plays = numberRule(1, 65_535, 'integer');

export const motionRules: Rules<Motion> = {
  durationMs: numberRule(1, MAX_DURATION_MS),
  fps: numberRule(0.1, 120),
  loop: {
    ...plays,
    type: 'boolean',
    allowed: `true, false or ${plays.allowed}`,
    accepts: (value) => typeof value === 'boolean' || plays.accepts(value),
  },
  stillAt: numberRule(0, 1),
};

export const motionRule: Rule = customRule(
  'an object, such as { durationMs: 2000 }',
  (value) => typeof value === 'object' && !!value && !Array.isArray(value),
);

/** Checks the parts of a motion, and gives them as numbers. */
export function readMotion(motion: Motion = {}): Motion {
  return applyOptions('motion', motionRules, motion);
}

export function isRamp(value: unknown): value is Ramp<unknown> {
  return typeof value === 'object' && !!value && 'from' in value && 'to' in value;
}

/** `rule`, which now also takes a ramp between two of its values, unless those are choices. */
export function withRamps<Given extends Rule>(rule: Given): Given {
  const isEnd = (end: unknown): boolean =>
    !rule.choices?.includes(end as string) && [end, parseNumbers(end)].some(rule.accepts);
  return {
    ...rule,
    accepts: (value) =>
      isRamp(value) ? isEnd(value.from) && isEnd(value.to) : rule.accepts(value),
  };
}
