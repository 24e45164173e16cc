import { invalid } from '../core/errors.js';
import { choiceRule, type Rule } from '../core/options.js';
import { customRule, isListOf } from '../core/plain-rules.js';
import { createStep, definitionOf, SCOPE } from './define-effect.js';
import type { AnyDefinition, Effect, Step } from './effect.js';

export const MAX_STEPS = 32;

/** A list of steps, tuned by eye. */
export interface Look {
  readonly description?: string;
  readonly steps: readonly Step[];
}

/** Loads each built-in effect, by its name. */
export type EffectLoaders = Readonly<Record<string, () => Promise<Effect<never>>>>;

function isStep(value: unknown): boolean {
  return typeof (value as Partial<Step> | null)?.effect === 'string';
}

export const stepsRule: Rule = /* @__PURE__ */ customRule(
  `a list of at most ${MAX_STEPS} steps, such as [halftone()]`,
  (value) => isListOf(value, isStep) && (value as Step[]).length <= MAX_STEPS,
);

/** Gives each step its definition, which one from JSON lacks, and checks its options. */
export function loadSteps(steps: readonly Step[], loaders: EffectLoaders): Promise<Step[]> {
  const known = choiceRule(Object.keys(loaders));
  return Promise.all(
    steps.map(async (step) => {
      let definition = definitionOf(step);
      if (!definition) {
        if (!known.accepts(step.effect)) throw invalid(SCOPE, 'effect', known.allowed, step.effect);
        const effect = await loaders[step.effect]();
        definition = definitionOf(effect()) as AnyDefinition;
      }
      return createStep(definition, step.options);
    }),
  );
}
