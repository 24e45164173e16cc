import type { JSONPath } from 'jsonc-parser';
import { quote } from '../../core/errors.js';
import type { Rule } from '../../core/options.js';
import type { JsonDocument } from './document.js';
import { MAX_OUTPUTS, MAX_WIDTHS } from './fields.js';
import { nearest } from './nearest.js';
import type { RecipeOutput } from './recipe.js';

export type Fields = Record<string, unknown>;

/** `options.rolls[2]`. */
export function fieldName(path: JSONPath): string {
  const parts = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`));
  return parts.join('').slice(1, 120) || 'a recipe';
}

export function refuse(
  file: JsonDocument,
  path: JSONPath,
  allowed: string,
  value: unknown,
  hint = '',
): never {
  const shown = typeof value === 'object' ? JSON.stringify(value).slice(0, 60) : quote(value);
  throw file.fault(
    path,
    value === undefined
      ? `${fieldName(path)} is missing; it must be ${allowed}`
      : `${fieldName(path)} must be ${allowed}, got ${shown}${hint}`,
  );
}

export function check(file: JsonDocument, path: JSONPath, rule: Rule, value: unknown): void {
  if (rule.accepts(value)) return;
  const guess =
    typeof value === 'string' && rule.choices && nearest(value, rule.choices.map(String));
  refuse(file, path, rule.allowed, value, guess ? `; did you mean ${guess}?` : '');
}

export function asObject(file: JsonDocument, path: JSONPath, value: unknown): Fields {
  const isObject = typeof value === 'object' && value && !Array.isArray(value);
  return isObject ? (value as Fields) : refuse(file, path, 'an object', value);
}

/** `elsewhere` knows the names that are right in another place. */
export function checkNames(
  file: JsonDocument,
  path: JSONPath,
  fields: Fields,
  names: readonly string[],
  elsewhere: (name: string) => string | false = () => false,
): void {
  const wrong = Object.keys(fields).find((name) => !names.includes(name));
  if (wrong === undefined) return;
  const advice = elsewhere(wrong) || `did you mean ${nearest(wrong, names)}?`;
  throw file.faultInName(
    [...path, wrong],
    `${fieldName([...path, wrong])} is not a field; ${advice}`,
  );
}

export function asList(file: JsonDocument, path: JSONPath, value: unknown, max: number): unknown[] {
  const isList = Array.isArray(value) && value.length > 0 && value.length <= max;
  return isList ? (value as unknown[]) : refuse(file, path, `a list of 1 to ${max}`, value);
}

export function checkWidths(file: JsonDocument, path: JSONPath, rule: Rule, widths: unknown): void {
  for (const [index, width] of asList(file, path, widths, MAX_WIDTHS).entries())
    check(file, [...path, index], rule, width);
}

/** `outputs` is a list, or one output without the list. */
export function readOutputs(
  file: JsonDocument,
  read: (path: JSONPath, output: Fields) => RecipeOutput,
  value: unknown = {},
): RecipeOutput[] {
  const readAt = (path: JSONPath, output: unknown): RecipeOutput =>
    read(path, asObject(file, path, output));
  if (!Array.isArray(value)) return [readAt(['outputs'], value)];
  return asList(file, ['outputs'], value, MAX_OUTPUTS).map((output, index) =>
    readAt(['outputs', index], output),
  );
}
