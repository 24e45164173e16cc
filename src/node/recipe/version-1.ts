import type { JSONPath } from 'jsonc-parser';
import { choiceRule, type Rule, seedRule } from '../../core/options.js';
import { cloudsOptionNames } from '../../effects/clouds/options.js';
import { DEFAULT_ROLLS, rollOptionNames } from '../../effects/rolls/options.js';
import { RollTypes } from '../../effects/rolls/roll-types.js';
import { rules as drawRules } from '../../motion/draw/options.js';
import {
  asObject,
  check,
  checkNames,
  checkWidths,
  type Fields,
  readOutputs,
  refuse,
} from './checks.js';
import type { JsonDocument } from './document.js';
import { effectFields, pathRule, sourceRule, widthRule } from './fields.js';
import type { Recipe, RecipeEffect, RecipeFormat, RecipeOutput } from './recipe.js';

const RECIPE_FIELDS = ['$schema', 'version', 'effect', 'source', 'seed', 'options', 'outputs'];
/** The names of the options that each effect has in a page. */
const LIVE_OPTIONS: Record<RecipeEffect, readonly string[]> = {
  letters: ['reducedMotion'],
  rolls: rollOptionNames,
  clouds: cloudsOptionNames,
  draw: Object.keys(drawRules),
};
const rollRule = { ...choiceRule(Object.values(RollTypes)), allowed: 'the name of a roll' };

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
  fields: Fields,
): RecipeOutput {
  checkNames(file, path, fields, ['format', 'widths']);
  const { format = formats[0], widths } = fields;
  check(file, [...path, 'format'], choiceRule(formats), format);
  if (widths === undefined) return { format } as RecipeOutput;

  const place = [...path, 'widths'];
  if (format === 'svg') refuse(file, place, 'left out, as an SVG fits any width', widths);
  checkWidths(file, place, widthRule, widths);
  return { format, widths } as RecipeOutput;
}

export function readVersion1(file: JsonDocument, fields: Fields): Recipe {
  checkNames(file, [], fields, RECIPE_FIELDS, (field) =>
    field === 'steps' || field === 'look'
      ? 'it needs version 2'
      : Object.values(effectFields).some(({ options }) => Object.hasOwn(options, field)) &&
        'move it into options',
  );
  const { $schema, version, source, seed = 0 } = fields;
  if (version !== 1) refuse(file, ['version'], '1', version);
  check(file, ['effect'], choiceRule(Object.keys(effectFields)), fields.effect);
  const effect = fields.effect as RecipeEffect;

  if ($schema !== undefined) check(file, ['$schema'], pathRule, $schema);
  if (effectFields[effect].hasSource) check(file, ['source'], sourceRule, source);
  else if (source !== undefined) refuse(file, ['source'], `left out for ${effect}`, source);
  check(file, ['seed'], seedRule, seed);

  return {
    ...($schema !== undefined && { $schema }),
    version,
    effect,
    ...(source !== undefined && { source }),
    seed,
    options: readOptions(file, effect, fields.options),
    outputs: readOutputs(
      file,
      (path, output) => readOutput(file, path, effectFields[effect].formats, output),
      fields.outputs,
    ),
  } as Recipe;
}
