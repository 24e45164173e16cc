import type { JSONPath } from 'jsonc-parser';
import { invalid, quote } from '../../core/errors.js';
import { choiceRule, type Rule, seedRule } from '../../core/options.js';
import { cloudsOptionNames } from '../../effects/clouds/options.js';
import { DEFAULT_ROLLS, rollOptionNames } from '../../effects/rolls/options.js';
import { RollTypes } from '../../effects/rolls/roll-types.js';
import { rules as drawRules } from '../../motion/draw/options.js';
import { packageVersion } from '../package-files.js';
import { type JsonDocument, readDocument } from './document.js';
import { effectFields, MAX_OUTPUTS, MAX_WIDTHS, pathRule, widthRule } from './fields.js';
import { nearest } from './nearest.js';
import {
  type Recipe,
  type RecipeEffect,
  type RecipeFormat,
  type RecipeOutput,
  SCOPE,
  VERSION,
} from './recipe.js';

type Fields = Record<string, unknown>;

const RECIPE_FIELDS = ['$schema', 'version', 'effect', 'source', 'seed', 'options', 'outputs'];
/** The names of the options that each effect has in a page. */
const LIVE_OPTIONS: Record<RecipeEffect, readonly string[]> = {
  letters: ['reducedMotion'],
  rolls: rollOptionNames,
  clouds: cloudsOptionNames,
  draw: Object.keys(drawRules),
};
const rollRule = { ...choiceRule(Object.values(RollTypes)), allowed: 'the name of a roll' };

/** `options.rolls[2]`. */
function fieldName(path: JSONPath): string {
  const parts = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`));
  return parts.join('').slice(1, 120) || 'a recipe';
}

function refuse(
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

function check(file: JsonDocument, path: JSONPath, rule: Rule, value: unknown): void {
  if (rule.accepts(value)) return;
  const guess =
    typeof value === 'string' && rule.choices && nearest(value, rule.choices.map(String));
  refuse(file, path, rule.allowed, value, guess ? `; did you mean ${guess}?` : '');
}

function asObject(file: JsonDocument, path: JSONPath, value: unknown): Fields {
  const isObject = typeof value === 'object' && value && !Array.isArray(value);
  return isObject ? (value as Fields) : refuse(file, path, 'an object', value);
}

/** `elsewhere` knows the names that are right in another place. */
function checkNames(
  file: JsonDocument,
  path: JSONPath,
  fields: Fields,
  names: readonly string[],
  elsewhere: (name: string) => string | false = () => false,
): void {
  const wrong = Object.keys(fields).find((name) => !names.includes(name));
  if (wrong === undefined) return;
  const advice = elsewhere(wrong) || `did you mean ${nearest(wrong, names)}?`;
  throw file.fault([...path, wrong], `${fieldName([...path, wrong])} is not a field; ${advice}`);
}

function asList(file: JsonDocument, path: JSONPath, value: unknown, max: number): unknown[] {
  const isList = Array.isArray(value) && value.length > 0 && value.length <= max;
  return isList ? (value as unknown[]) : refuse(file, path, `a list of 1 to ${max}`, value);
}

function checkRolls(file: JsonDocument, path: JSONPath, roll: unknown): void {
  if (Array.isArray(roll)) roll.forEach((item, index) => checkRolls(file, [...path, index], item));
  else if (roll !== null) check(file, path, rollRule, roll);
}

function readOptions(file: JsonDocument, effect: RecipeEffect, value: unknown = {}): Fields {
  const rules: Record<string, Rule> = effectFields[effect].options;
  const options = asObject(file, ['options'], value);
  checkNames(file, ['options'], options, Object.keys(rules), (name) =>
    RECIPE_FIELDS.includes(name)
      ? 'move it out of options'
      : LIVE_OPTIONS[effect].includes(name) && 'it works only in a page, so remove it',
  );
  for (const [name, given] of Object.entries(options)) {
    const path = ['options', name];
    if (name === 'sky' && typeof given === 'object')
      checkNames(file, path, asObject(file, path, given), ['background', 'clouds']);
    check(file, path, rules[name], given);
    if (name === 'rolls') checkRolls(file, path, given);
    if (name.startsWith('rollRandom'))
      checkNames(file, path, asObject(file, path, given), Object.values(RollTypes));
  }
  return effect === 'rolls' && !('rolls' in options)
    ? { ...options, rolls: [...DEFAULT_ROLLS] }
    : options;
}

function readOutput(
  file: JsonDocument,
  path: JSONPath,
  formats: readonly RecipeFormat[],
  value: unknown,
): RecipeOutput {
  const fields = asObject(file, path, value);
  checkNames(file, path, fields, ['format', 'widths']);
  const { format = formats[0], widths } = fields;
  check(file, [...path, 'format'], choiceRule(formats), format);
  if (widths === undefined) return { format } as RecipeOutput;

  const place = [...path, 'widths'];
  if (format === 'svg') refuse(file, place, 'left out, as an SVG fits any width', widths);
  for (const [index, width] of asList(file, place, widths, MAX_WIDTHS).entries())
    check(file, [...place, index], widthRule, width);
  return { format, widths } as RecipeOutput;
}

function readOutputs(
  file: JsonDocument,
  effect: RecipeEffect,
  value: unknown = {},
): RecipeOutput[] {
  const { formats } = effectFields[effect];
  if (!Array.isArray(value)) return [readOutput(file, ['outputs'], formats, value)];
  return asList(file, ['outputs'], value, MAX_OUTPUTS).map((output, index) =>
    readOutput(file, ['outputs', index], formats, output),
  );
}

/** The version is read before all else, since a later format may have other fields. */
export function checkVersion(file: JsonDocument): void {
  const version = (file.value as Fields | null)?.version;
  if (typeof version === 'number' && version > VERSION)
    throw file.fault(
      ['version'],
      `version ${version} is newer than version ${VERSION}, which Limner ${packageVersion()} reads; update Limner`,
      'NEWER_VERSION',
    );
}

/** Reads and checks the content of a recipe's file. `name` stands for the file in errors. */
export function parseRecipe(content: string | Uint8Array, name = 'the recipe'): Recipe {
  if (typeof content !== 'string' && !(content instanceof Uint8Array))
    throw invalid(SCOPE, 'the content', 'text or a Uint8Array', content, 'INVALID_ARGUMENT');
  const file = readDocument(content, name);
  checkVersion(file);
  const fields = asObject(file, [], file.value);
  checkNames(
    file,
    [],
    fields,
    RECIPE_FIELDS,
    (field) =>
      Object.values(effectFields).some(({ options }) => Object.hasOwn(options, field)) &&
      'move it into options',
  );
  const { $schema, version, source, seed = 0 } = fields;
  if (version !== VERSION) refuse(file, ['version'], `${VERSION}`, version);
  check(file, ['effect'], choiceRule(Object.keys(effectFields)), fields.effect);
  const effect = fields.effect as RecipeEffect;

  if ($schema !== undefined) check(file, ['$schema'], pathRule, $schema);
  if (effectFields[effect].hasSource)
    check(file, ['source'], { ...pathRule, allowed: "a picture's path" }, source);
  else if (source !== undefined) refuse(file, ['source'], `left out for ${effect}`, source);
  check(file, ['seed'], seedRule, seed);

  return {
    ...($schema !== undefined && { $schema }),
    version,
    effect,
    ...(source !== undefined && { source }),
    seed,
    options: readOptions(file, effect, fields.options),
    outputs: readOutputs(file, effect, fields.outputs),
  } as Recipe;
}
