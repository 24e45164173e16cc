import { invalid, LimnerError } from '../core/errors.js';
import { kebabCase } from '../core/option-schema.js';
import type { Values } from './declaration.js';

const COLOR_OPTION = /(^c|C)olors?$|^gradient$/;

/** These colours go into CSS, which would drop a mistyped one without a word. */
export function checkColors(scope: string, name: string, value: unknown): void {
  // A simulated DOM cannot tell.
  if (!COLOR_OPTION.test(name) || !globalThis.CSS?.supports) return;
  for (const color of [value].flat())
    if (typeof color === 'string' && !CSS.supports('fill', color))
      throw invalid(scope, name, 'a CSS colour', color);
}

/** An error for each option that is written in camel case, which HTML reads as another attribute. */
export function misspeltAttributes(
  scope: string,
  element: Element,
  names: string[],
  given: Values,
): LimnerError[] {
  return names
    .filter((name) => /[A-Z]/.test(name) && given[name] === undefined && element.hasAttribute(name))
    .map((name) => {
      const message = `the attribute ${name} must be written ${kebabCase(name)}`;
      return new LimnerError(scope, 'INVALID_OPTION', message);
    });
}
