import { invalid } from '../core/errors.js';
import { applyOptions, choiceRule, numberRule, type Rule, textRule } from '../core/options.js';
import { booleanRule } from '../core/plain-rules.js';
import type { AnyDefinition, Effect, EffectDefinition, OptionDefinition, Step } from './effect.js';
import { withRamps } from './motion.js';

export const SCOPE = 'art';

/** A step carries its effect under a symbol, which a spread copies and JSON leaves out. */
const DEFINITION = Symbol.for('limner.effect');
const MAX_TEXT_LENGTH = 10_000;

/** The definition of a step that an effect's function made. A step from JSON has none. */
export function definitionOf(step: Step): AnyDefinition | undefined {
  return (step as { [DEFINITION]?: AnyDefinition })[DEFINITION];
}

function ruleOf(option: OptionDefinition<unknown>): Rule {
  const { min = -Number.MAX_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = option;
  if (option.accepts) return { type: 'text', allowed: 'valid', ...option } as Rule;
  if (option.choices) return choiceRule(option.choices);
  if (typeof option.default === 'number')
    return numberRule(min, max, option.type === 'integer' ? 'integer' : 'number');
  return typeof option.default === 'boolean' ? booleanRule : textRule(MAX_TEXT_LENGTH);
}

function mapOptions<Result>(
  { options = {} }: AnyDefinition,
  read: (option: OptionDefinition<unknown>) => Result,
): Record<string, Result> {
  return Object.fromEntries(Object.entries(options).map(([name, option]) => [name, read(option)]));
}

export function rulesOf(definition: AnyDefinition): Record<string, Rule> {
  return mapOptions(definition, ruleOf);
}

export function defaultsOf(definition: AnyDefinition): Record<string, unknown> {
  return mapOptions(definition, (option) => option.default);
}

/** Whether a step, which comes from `chooseSteps`, paints the same at any time. */
export function isStillStep(step: Step): boolean {
  const definition = definitionOf(step) as AnyDefinition;
  return !!definition.isStill?.({ ...defaultsOf(definition), ...step.options });
}

/** A step of `definition`, with its options checked. */
export function createStep(definition: AnyDefinition, given: Step['options'] = {}): Step {
  const rules = mapOptions(definition, (option) => withRamps(ruleOf(option)));
  const options = applyOptions(definition.name, rules, given);
  return { effect: definition.name, options, [DEFINITION]: definition } as Step;
}

/** Turns a definition into a function that makes steps. */
export function defineEffect<Options extends object = object, Prepared = undefined>(
  definition: EffectDefinition<Options, Prepared>,
): Effect<Options> {
  if (typeof definition?.name !== 'string' || typeof definition.paint !== 'function') {
    const allowed = 'an object with a name and a paint function';
    throw invalid(SCOPE, 'an effect', allowed, definition, 'INVALID_ARGUMENT');
  }
  // Vue wraps no frozen object in a proxy, so the definition keeps its identity in a reactive step.
  const frozen = Object.freeze({ ...definition }) as unknown as AnyDefinition;
  return (options) => createStep(frozen, options);
}
