import { LimnerError } from '../core/errors.js';
import { choiceRule, type Rules } from '../core/options.js';
import { createStep, definitionOf, SCOPE } from '../pipeline/define-effect.js';
import type { AnyDefinition, Step } from '../pipeline/effect.js';
import { isRamp, type Motion, motionRule, readMotion } from '../pipeline/motion.js';
import { type Look, stepsRule } from '../pipeline/steps.js';
import type { LookName } from './looks.js';
import { LOOK_NAMES } from './generated/look-names.js';

/** `steps` or `look`, but not both. */
export interface StepChoice {
  /** What to do to the picture, in order. */
  steps?: readonly Step[];
  /** The name of a look, or a look of your own. Default: `vivid`, unless there are `steps`. */
  look?: LookName | Look;
  /** Makes the art move. Default: the look's own, or none unless an option is a ramp. */
  motion?: Motion;
}

export const DEFAULT_LOOK = 'vivid';

export const stepChoiceRules: Rules<StepChoice> = /* @__PURE__ */ (() => {
  const named = choiceRule(LOOK_NAMES);
  return {
    steps: stepsRule,
    motion: motionRule,
    look: {
      ...named,
      accepts: (value) => named.accepts(value) || stepsRule.accepts((value as Look | null)?.steps),
    },
  };
})();

export function checkStepChoice({ steps, look, motion }: StepChoice): void {
  readMotion(motion);
  if (steps && look)
    throw new LimnerError(SCOPE, 'INVALID_OPTION', 'give steps or a look, not both');
}

export interface ChosenArt {
  /** Ready to plan. */
  steps: Step[];
  /** Set if the art moves by itself. */
  motion: Motion | undefined;
}

/** Looks, and effects that are given by name, load only when used. */
export async function chooseArt({
  steps,
  look = DEFAULT_LOOK,
  motion,
}: StepChoice): Promise<ChosenArt> {
  const given = steps ? { steps } : look;
  const chosen: Look =
    typeof given !== 'string' && given.steps.every(definitionOf)
      ? given
      : await (await import('./load-by-name.js')).loadByName(given);
  // A step may have been copied with other options since it was made.
  const made = chosen.steps.map((step) =>
    createStep(definitionOf(step) as AnyDefinition, step.options),
  );
  const moves =
    motion ?? chosen.motion ?? made.some(({ options = {} }) => Object.values(options).some(isRamp));
  return {
    steps: made,
    motion: moves ? { ...readMotion(chosen.motion), ...readMotion(motion) } : undefined,
  };
}

export async function chooseSteps(choice: StepChoice): Promise<Step[]> {
  return (await chooseArt(choice)).steps;
}
