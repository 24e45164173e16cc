import { invalid } from '../core/errors.js';
import { choiceRule } from '../core/options.js';
import { definitionOf, SCOPE } from '../pipeline/define-effect.js';
import type { Step } from '../pipeline/effect.js';
import { effectLoaders } from './generated/loaders.js';
import { type LookName, looks } from './looks.js';

const known = choiceRule(Object.keys(effectLoaders));

/** The steps of a look, or these steps, each with the definition that one from JSON lacks. */
export function loadByName(chosen: LookName | readonly Step[]): Promise<Step[]> {
  const steps: readonly Step[] = typeof chosen === 'string' ? looks[chosen].steps : chosen;
  return Promise.all(
    steps.map(async (step) => {
      if (definitionOf(step)) return step;
      if (!known.accepts(step.effect)) throw invalid(SCOPE, 'effect', known.allowed, step.effect);
      const { effect } = await effectLoaders[step.effect]();
      return effect(step.options as never);
    }),
  );
}
