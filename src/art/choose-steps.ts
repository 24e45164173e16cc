import { LimnerError } from '../core/errors.js';
import { choiceRule, type Rules } from '../core/options.js';
import { createStep, definitionOf, SCOPE } from '../pipeline/define-effect.js';
import type { AnyDefinition, Step } from '../pipeline/effect.js';
import { type Look, stepsRule } from '../pipeline/steps.js';
import type { LookName } from './looks.js';
import { LOOK_NAMES } from './generated/look-names.js';

/** One or the other. */
export interface StepChoice {
  /** What to do to the picture, in order. */
  steps?: readonly Step[];
  /** The name of a look, or a look of your own. Default: `vivid`, unless there are `steps`. */
  look?: LookName | Look;
}

export const DEFAULT_LOOK = 'vivid';

export const stepChoiceRules: Rules<StepChoice> = /* @__PURE__ */ (() => {
  const named = choiceRule(LOOK_NAMES);
  return {
    steps: stepsRule,
    look: {
      ...named,
      accepts: (value) => named.accepts(value) || stepsRule.accepts((value as Look | null)?.steps),
    },
  };
})();

export function checkStepChoice({ steps, look }: StepChoice): void {
  if (steps && look)
    throw new LimnerError(SCOPE, 'INVALID_OPTION', 'give steps or a look, not both');
}

/** The chosen steps, ready to plan. Looks, and effects that are given by name, load only when used. */
export async function chooseSteps({ steps, look = DEFAULT_LOOK }: StepChoice): Promise<Step[]> {
  const chosen = steps ?? (typeof look === 'string' ? look : look.steps);
  const defined =
    typeof chosen !== 'string' && chosen.every(definitionOf)
      ? chosen
      : await (await import('./load-by-name.js')).loadByName(chosen);
  // A step may have been copied with other options since it was made.
  return defined.map((step) => createStep(definitionOf(step) as AnyDefinition, step.options));
}
