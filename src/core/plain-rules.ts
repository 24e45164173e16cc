import type { Rule } from './options.js';

export const booleanRule: Rule = {
  type: 'boolean',
  allowed: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

/** For a number that is clamped rather than refused. */
export const finiteRule: Rule = { type: 'number', allowed: 'a number', accepts: Number.isFinite };

export const stringRule: Rule = {
  type: 'text',
  allowed: 'a string',
  accepts: (value) => typeof value === 'string',
};

/** A rule for a value that no control or flag can hold, such as a list or an element. */
export function customRule(allowed: string, accepts: Rule['accepts']): Rule {
  return { type: 'text', allowed, accepts };
}

export function isListOf(value: unknown, accepts: Rule['accepts'], minLength = 0): boolean {
  return Array.isArray(value) && value.length >= minLength && value.every(accepts);
}
