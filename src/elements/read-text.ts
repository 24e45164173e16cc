import { LimnerError } from '../core/errors.js';
import { parseNumbers, type Rule } from '../core/options.js';

/** A comma that is not within brackets, such as those of `rgb(0, 0, 0)`. */
const LIST_SEPARATOR = /,(?![^(]*\))/;

function accepts(rule: Rule, value: unknown): boolean {
  try {
    return rule.accepts(value);
  } catch {
    // Some rules throw, to name the field that is wrong.
    return false;
  }
}

/** What an attribute's text stands for under a rule. Text that stands for nothing stays as it is, for the rule to refuse. */
export function readText(scope: string, name: string, rule: Rule, text: string): unknown {
  if (/^(true|false)$/.test(text) && accepts(rule, true)) return text === 'true';
  if (accepts(rule, text)) return text;
  // An object that is merely switched on, such as `undraw`, has all its defaults.
  if (/^(true|false|)$/.test(text) && accepts(rule, {})) return text === 'false' ? undefined : {};
  if (!text) return undefined;
  if (/^\s*[[{]/.test(text)) {
    try {
      return JSON.parse(text);
    } catch (cause) {
      const message = `${name} must be valid JSON: ${(cause as Error).message}`;
      throw new LimnerError(scope, 'INVALID_OPTION', message, { cause });
    }
  }
  const list = text.split(LIST_SEPARATOR).map((item) => item.trim());
  return [list, parseNumbers(list)].find((value) => accepts(rule, value)) ?? text;
}
