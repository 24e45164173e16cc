import { invalid } from '../core/errors.js';
import { choiceRule } from '../core/options.js';
import { definitionOf, SCOPE } from '../pipeline/define-effect.js';
import type { Look } from '../pipeline/steps.js';
import { effectLoaders } from './generated/loaders.js';
import { type LookName, looks } from './looks.js';

const known = choiceRule(Object.keys(effectLoaders));

/** The look, with each step given the definition that one from JSON lacks. */
export async function loadByName(chosen: LookName | Look): Promise<Look> {
  const look: Look = typeof chosen === 'string' ? looks[chosen] : chosen;
  const steps = await Promise.all(
    look.steps.map(async (step) => {
      if (definitionOf(step)) return step;
      if (!known.accepts(step.effect)) throw invalid(SCOPE, 'effect', known.allowed, step.effect);
      const { effect } = await effectLoaders[step.effect]();
      return effect(step.options as never);
    }),
  );
  return { ...look, steps };
}
