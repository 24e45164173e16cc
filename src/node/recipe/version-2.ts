import type { JSONPath } from 'jsonc-parser';
import { DEFAULT_LOOK } from '../../art/choose-steps.js';
import { looks } from '../../art/looks.js';
import { mayRamp, type OptionSchema } from '../../core/option-schema.js';
import { choiceRule, numberRule, type Rule, seedRule } from '../../core/options.js';
import { booleanRule, stringRule } from '../../core/plain-rules.js';
import type { Step } from '../../pipeline/effect.js';
import {
  ART_FORMATS,
  type ArtFormat,
  formats,
  formatsOf,
  isFilmFormat,
  MAX_TEXT_COLUMNS,
} from '../../pipeline/formats.js';
import { type Motion, motionRule, motionRules } from '../../pipeline/motion.js';
import { rampRules } from '../../pipeline/ramps.js';
import { type Look, MAX_STEPS } from '../../pipeline/steps.js';
import { effectSchemas } from '../../schema/effects.js';
import { renderRules } from '../art/render.js';
import {
  asObject,
  check,
  checkNames,
  checkWidths,
  fieldName,
  type Fields,
  readOutputs,
  refuse,
} from './checks.js';
import type { JsonDocument } from './document.js';
import { effectFields, pathRule, sourceRule, widthRule, writeFields } from './fields.js';
import type { ArtRecipe, RecipeOutput, RecipeStep } from './recipe.js';

export const aspectRule = numberRule(0.01, 100);

/** The fields that hold one plain value, in the order in which a file has them. */
const RULES: Record<string, Rule> = {
  $schema: pathRule,
  version: { ...choiceRule([2]), choices: undefined, allowed: '2' },
  source: sourceRule,
  aspect: aspectRule,
  alt: stringRule,
  seed: seedRule,
  look: choiceRule(Object.keys(looks)),
};
const RECIPE_FIELDS = [...Object.keys(RULES), 'draw', 'write', 'motion', 'steps', 'outputs'];
/** The fields of an output that hold one plain value, and whether a format has each. */
export const OUTPUT_SETTINGS = {
  quality: (format: ArtFormat) => formats[format].needs === 'paint' && format !== 'png',
  atMs: (format: ArtFormat) => !isFilmFormat(format),
  background: (format: ArtFormat) => formats[format].needs === 'paint',
  sound: isFilmFormat,
};
const SETTING_NAMES = Object.keys(OUTPUT_SETTINGS) as (keyof typeof OUTPUT_SETTINGS)[];
const OUTPUT_FIELDS = ['format', 'widths', ...SETTING_NAMES];
const effectRule = choiceRule(Object.keys(effectSchemas));

/** The steps that paint. */
export function activeSteps({
  steps,
  look = DEFAULT_LOOK,
}: Pick<ArtRecipe, 'steps' | 'look'>): readonly Step[] {
  return steps?.filter(({ enabled = true }) => enabled) ?? looks[look].steps;
}

/** Markup fits any width, and so has no rule. */
export function widthRuleOf(format: ArtFormat): Rule | undefined {
  const { needs } = formats[format];
  if (needs === 'toText') return numberRule(1, MAX_TEXT_COLUMNS, 'integer');
  return needs === 'paint' ? widthRule : undefined;
}

/** The recipe's motion, over that of its look. */
export function motionOf({ steps, look = DEFAULT_LOOK, motion }: ArtRecipe): Motion | undefined {
  const own = steps ? undefined : (looks[look] as Look).motion;
  return (own ?? motion) && { ...own, ...motion };
}

/** Checks an object whose every field has a rule. */
function readFields(
  file: JsonDocument,
  path: JSONPath,
  value: unknown,
  rules: Readonly<Record<string, Rule>>,
): Fields {
  const fields = asObject(file, path, value);
  checkNames(file, path, fields, Object.keys(rules));
  for (const [name, field] of Object.entries(fields))
    check(file, [...path, name], rules[name], field);
  return fields;
}

function checkRamp(file: JsonDocument, path: JSONPath, option: OptionSchema, ramp: Fields): void {
  const end = {
    ...option,
    choices: undefined,
    accepts: (value: unknown) =>
      option.accepts(value) && !option.choices?.includes(value as string),
  };
  readFields(file, path, ramp, { ...rampRules, from: end, to: end });
  for (const name of ['from', 'to']) check(file, [...path, name], end, ramp[name]);
}

/** Points into a list or an object at the name that is wrong, which the option's rule cannot. */
function checkParts(
  file: JsonDocument,
  path: JSONPath,
  option: OptionSchema,
  value: unknown,
): void {
  const { format, suggestions, jsonSchema = {} } = option;
  if (jsonSchema.type === 'object') asObject(file, path, value);
  if (format === 'list' && suggestions) {
    if (Array.isArray(value))
      value.forEach((item, index) => checkParts(file, [...path, index], option, item));
    else if (typeof value === 'string')
      check(file, path, { ...choiceRule(suggestions), allowed: 'a known name' }, value);
  } else if (typeof value === 'object' && value && !Array.isArray(value)) {
    const shapes = (jsonSchema.anyOf ?? [jsonSchema]) as { properties?: object }[];
    const names = shapes.flatMap(({ properties = {} }) => Object.keys(properties));
    if (names.length) checkNames(file, path, value as Fields, names);
  }
}

function readStep(file: JsonDocument, path: JSONPath, value: unknown): RecipeStep {
  if (typeof value === 'string')
    refuse(file, path, `an object, such as { "effect": "${effectRule.choices?.[0]}" }`, value);
  const fields = asObject(file, path, value);
  const { effect, options: given = {}, enabled = true } = fields;
  const schema = effectRule.accepts(effect) ? effectSchemas[effect as string].options : {};
  checkNames(
    file,
    path,
    fields,
    ['effect', 'options', 'enabled'],
    (name) => Object.hasOwn(schema, name) && 'move it into options',
  );
  check(file, [...path, 'effect'], effectRule, effect);
  check(file, [...path, 'enabled'], booleanRule, enabled);

  const place = [...path, 'options'];
  const options = asObject(file, place, given);
  checkNames(file, place, options, Object.keys(schema), (name) =>
    name === 'enabled'
      ? 'move it out of options'
      : RECIPE_FIELDS.includes(name) && 'move it out of steps',
  );
  for (const [name, option] of Object.entries(options)) {
    if (mayRamp(schema[name]) && motionRule.accepts(option)) {
      checkRamp(file, [...place, name], schema[name], option as Fields);
      continue;
    }
    checkParts(file, [...place, name], schema[name], option);
    check(file, [...place, name], schema[name], option);
  }
  return { effect: effect as string, options, ...(!enabled && { enabled: false }) };
}

function readSteps(file: JsonDocument, value: unknown): RecipeStep[] {
  if (!Array.isArray(value) || value.length > MAX_STEPS)
    refuse(file, ['steps'], `a list of at most ${MAX_STEPS} steps`, value);
  return value.map((step, index) => readStep(file, ['steps', index], step));
}

function readOutput(
  file: JsonDocument,
  path: JSONPath,
  last: Step | undefined,
  isWriting: boolean,
  fields: Fields,
): RecipeOutput {
  checkNames(file, path, fields, OUTPUT_FIELDS);
  const { format = ART_FORMATS[0], widths } = fields as Partial<RecipeOutput>;
  const plain = formatsOf(undefined).concat(isWriting ? ['svg'] : []);
  const offered = last ? effectSchemas[last.effect].formats : plain;
  const place = [...path, 'format'];
  if (ART_FORMATS.includes(format) && !offered.includes(format)) {
    const subject = last ? `the last step, ${last.effect},` : 'art with no steps';
    throw file.fault(
      place,
      `${fieldName(place)} cannot be ${format}: ${subject} has ${offered.join(', ')}${!last && format === 'svg' ? '; an SVG that draws itself is a version 1 recipe of the effect draw' : ''}`,
    );
  }
  check(file, place, choiceRule(offered), format);

  if (widths !== undefined) {
    const rule =
      widthRuleOf(format) ??
      refuse(file, [...path, 'widths'], `left out, as ${format} fits any width`, widths);
    checkWidths(file, [...path, 'widths'], rule, widths);
  }
  const settings = SETTING_NAMES.filter((name) => name in fields).map((name) => {
    if (!OUTPUT_SETTINGS[name](format))
      refuse(file, [...path, name], `left out for ${format}`, fields[name]);
    check(file, [...path, name], renderRules[name], fields[name]);
    return [name, fields[name]] as const;
  });
  return { format, ...(widths && { widths }), ...Object.fromEntries(settings) };
}

function readWrite(file: JsonDocument, value: unknown): Fields {
  const fields = readFields(file, ['write'], value, writeFields);
  check(file, ['write', 'text'], writeFields.text, fields.text);
  return fields;
}

function adviceFor(name: string): string | false {
  if (name === 'effect' || name === 'options') return 'in version 2 it belongs to one of the steps';
  if (Object.hasOwn(motionRules, name)) return 'move it into motion';
  if (OUTPUT_FIELDS.includes(name)) return 'move it into outputs';
  return (
    Object.values(effectSchemas).some(({ options }) => Object.hasOwn(options, name)) &&
    "move it into a step's options"
  );
}

export function readVersion2(file: JsonDocument, given: Fields): ArtRecipe {
  checkNames(file, [], given, RECIPE_FIELDS, adviceFor);
  const fields: Fields = {
    seed: 0,
    ...(!('steps' in given) &&
      !('look' in given) &&
      ('draw' in given || 'write' in given ? { steps: [] } : { look: DEFAULT_LOOK })),
    ...given,
  };
  const names = Object.keys(RULES).filter((name) => name in fields || name === 'version');
  for (const name of names) check(file, [name], RULES[name], fields[name]);
  if ('look' in fields && 'steps' in fields)
    throw file.faultInName(['look'], 'give steps or a look, not both');

  if ('draw' in fields && 'write' in fields)
    throw file.faultInName(['write'], 'give draw or write, not both');

  const recipe = {
    ...Object.fromEntries(names.map((name) => [name, fields[name]])),
    ...('draw' in fields && {
      draw: readFields(file, ['draw'], fields.draw, effectFields.draw.options),
    }),
    ...('write' in fields && { write: readWrite(file, fields.write) }),
    ...('motion' in fields && { motion: readFields(file, ['motion'], fields.motion, motionRules) }),
    ...('steps' in fields && { steps: readSteps(file, fields.steps) }),
  } as Omit<ArtRecipe, 'outputs'>;
  const steps = activeSteps(recipe);
  if (recipe.source && recipe.aspect)
    refuse(file, ['aspect'], 'left out, as the source gives the shape', recipe.aspect);
  if (!recipe.source && recipe.write)
    refuse(file, ['source'], "a font's path, as write needs one", undefined);
  if (
    !recipe.source &&
    (recipe.draw || !(steps[0] && effectSchemas[steps[0].effect].needsNoSource))
  )
    refuse(
      file,
      ['source'],
      `${sourceRule.allowed}, as ${recipe.draw ? 'draw' : (steps[0]?.effect ?? 'art with no steps')} needs one`,
      undefined,
    );

  const outputs = readOutputs(
    file,
    (path, output) => readOutput(file, path, steps.at(-1), !!recipe.write, output),
    fields.outputs,
  );
  return { ...recipe, outputs };
}
