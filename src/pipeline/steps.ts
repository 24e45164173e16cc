import type { Rule } from '../core/options.js';
import { customRule, isListOf } from '../core/plain-rules.js';
import type { Step } from './effect.js';
import type { Motion } from './motion.js';

export const MAX_STEPS = 32;

/** A list of steps, tuned by eye. */
export interface Look {
  readonly description?: string;
  readonly steps: readonly Step[];
  /** Set for a look that moves. */
  readonly motion?: Readonly<Motion>;
}

function isStep(value: unknown): boolean {
  return typeof (value as Partial<Step> | null)?.effect === 'string';
}

export const stepsRule: Rule = /* @__PURE__ */ customRule(
  `a list of at most ${MAX_STEPS} steps, such as [halftone()]`,
  (value) => isListOf(value, isStep) && (value as Step[]).length <= MAX_STEPS,
);
