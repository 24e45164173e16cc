import { RollTypes } from '../../effects/rolls/roll-types.js';
import { looks } from '../../art/looks.js';
import { mayRamp, type OptionSchema } from '../../core/option-schema.js';
import { ART_FORMATS, DEFAULT_WIDTH } from '../../pipeline/formats.js';
import { motionSchema } from '../../pipeline/motion-schema.js';
import { MAX_STEPS } from '../../pipeline/steps.js';
import { effectSchemas } from '../../schema/effects.js';
import { renderRules } from '../art/render.js';
import {
  effectFields,
  type Field,
  MAX_OUTPUTS,
  MAX_WIDTHS,
  widthRule,
  writeFields,
} from './fields.js';
import { aspectRule, OUTPUT_SETTINGS, widthRuleOf } from './version-2.js';

type JsonSchema = Record<string, unknown>;

function object(properties: Record<string, unknown>): JsonSchema {
  return { type: 'object', properties, additionalProperties: false };
}

type Shaped = Omit<Field, 'description'> & Pick<OptionSchema, 'jsonSchema'>;

function shapeOf({ type, min, max, choices, suggestions, jsonSchema }: Shaped): JsonSchema {
  if (jsonSchema) return jsonSchema;
  if (type === 'colors') {
    const list = {
      type: 'array',
      items: { type: 'string', minLength: 1 },
      minItems: min,
      maxItems: max,
    };
    return choices ? { anyOf: [{ enum: choices }, list] } : list;
  }
  if (choices) return { enum: choices };
  if (type === 'text') return { type: 'string', maxLength: max, examples: suggestions };
  return { type, minimum: min, maximum: max };
}

function optionsOf(
  options: Record<string, Field>,
  shapeFor: (name: string) => JsonSchema | undefined = () => undefined,
): JsonSchema {
  const entries = Object.entries(options).map(
    ([name, field]) =>
      [
        name,
        {
          description: field.description,
          default: field.default,
          ...(shapeFor(name) ?? shapeOf(field)),
        },
      ] as const,
  );
  return object(Object.fromEntries(entries));
}

/** Applies `then` to an object whose field `name` is `value`. */
function when(name: string, value: unknown, then: JsonSchema): JsonSchema {
  return { if: { properties: { [name]: { const: value } }, required: [name] }, then };
}

function oneOrList(output: JsonSchema): JsonSchema {
  return { anyOf: [{ type: 'array', items: output, minItems: 1, maxItems: MAX_OUTPUTS }, output] };
}

const widths = { type: 'array', items: shapeOf(widthRule), minItems: 1, maxItems: MAX_WIDTHS };
const sharedFields = {
  $schema: { type: 'string' },
  version: true,
  source: { description: 'The picture, relative to this file.', type: 'string', minLength: 1 },
  seed: {
    description: 'Fixes all that is random.',
    anyOf: [{ type: 'number' }, { type: 'string' }],
    default: 0,
  },
};
const OUTPUTS = 'The files to make. The first gives src and srcset.';

function version1Outputs(formats: readonly string[]): JsonSchema {
  return oneOrList({
    ...object({
      format: { enum: formats, default: formats[0] },
      widths: {
        description: "One file for each, in px. Default: one, at the picture's own size.",
        ...widths,
      },
    }),
    if: {
      properties: { format: { const: 'svg' } },
      required: formats[0] === 'svg' ? [] : ['format'],
    },
    then: { properties: { widths: false } },
  });
}

/** An option that is more than its `type` says has the shape that it has in the effect's step. */
function version1Shape(effect: string, name: string): JsonSchema | undefined {
  if (name === 'loop') return { anyOf: [{ type: 'boolean' }, { type: 'integer', minimum: 0 }] };
  return effectSchemas[effect]?.options[name]?.jsonSchema;
}

function version1(): JsonSchema {
  return {
    ...object({
      ...sharedFields,
      effect: { description: 'What to make.', enum: Object.keys(effectFields) },
      options: { description: "The effect's options.", type: 'object' },
      outputs: { description: OUTPUTS },
    }),
    required: ['effect'],
    allOf: Object.entries(effectFields).map(([effect, { hasSource, formats, options }]) =>
      when('effect', effect, {
        required: hasSource ? ['source'] : [],
        properties: {
          source: hasSource,
          options: optionsOf(options, (name) => version1Shape(effect, name)),
          outputs: version1Outputs(formats),
        },
      }),
    ),
  };
}

function version2Outputs(): JsonSchema {
  return oneOrList({
    ...object({
      format: {
        description: 'One that the last step has.',
        enum: ART_FORMATS,
        default: ART_FORMATS[0],
      },
      widths: {
        description: `One file for each, in px or, for text, in columns. Default: one, ${DEFAULT_WIDTH} px wide.`,
        ...widths,
      },
      quality: {
        description: 'For every format of pixels but PNG.',
        ...shapeOf(renderRules.quality),
      },
      atMs: {
        description: 'Gives the one frame that shows at this time.',
        ...shapeOf(renderRules.atMs),
      },
      background: { description: 'A colour behind the art.', type: 'string', minLength: 1 },
      sound: { description: "Whether a film keeps its source's sound.", type: 'boolean' },
    }),
    dependencies: { quality: ['format'], sound: ['format'] },
    allOf: ART_FORMATS.map((format) => {
      const rule = widthRuleOf(format);
      return when('format', format, {
        properties: {
          widths: rule ? { items: shapeOf(rule) } : false,
          ...Object.fromEntries(
            Object.entries(OUTPUT_SETTINGS).map(([name, isFor]) => [name, isFor(format)]),
          ),
        },
      });
    }),
  });
}

function orRamp(option: OptionSchema): JsonSchema | undefined {
  if (!mayRamp(option)) return undefined;
  const end = shapeOf({ ...option, choices: undefined });
  const ramp = object({
    from: end,
    to: end,
    easing: { type: 'string' },
    alternate: { type: 'boolean' },
  });
  return { anyOf: [shapeOf(option), { ...ramp, required: ['from', 'to'] }] };
}

const motion = {
  description: 'Makes the art move. A moving source has its own, which this replaces.',
  ...optionsOf(motionSchema, (name) =>
    name === 'loop'
      ? { anyOf: [{ type: 'boolean' }, shapeOf({ ...motionSchema.loop, type: 'integer' })] }
      : undefined,
  ),
};

/** What depends on which step is first or last is left to the parser: draft 7 cannot say it. */
function version2(): JsonSchema {
  const step = {
    ...object({
      effect: { description: 'What to do to the picture.', enum: Object.keys(effectSchemas) },
      options: { description: "The effect's options.", type: 'object' },
      enabled: {
        description: 'A step that is switched off paints nothing.',
        type: 'boolean',
        default: true,
      },
    }),
    required: ['effect'],
    allOf: Object.entries(effectSchemas).map(([effect, { description, options }]) =>
      when('effect', effect, {
        properties: {
          effect: { description },
          options: optionsOf(options, (name) => orRamp(options[name])),
        },
      }),
    ),
  };
  return {
    ...object({
      ...sharedFields,
      aspect: { description: 'Width over height, for art with no source.', ...shapeOf(aspectRule) },
      alt: { description: 'What the picture shows, for SVG and HTML.', type: 'string' },
      draw: {
        description: 'Has the source, an SVG, draw itself before the steps take it.',
        ...optionsOf(effectFields.draw.options, (name) => version1Shape('draw', name)),
      },
      write: {
        description: 'Writes text by hand in the source, a font, before the steps take it.',
        ...optionsOf(writeFields, (name) =>
          name === 'text'
            ? { ...shapeOf(writeFields.text), minLength: 1 }
            : version1Shape('write', name),
        ),
        required: ['text'],
      },
      motion,
      look: { description: 'A named list of steps.', enum: Object.keys(looks) },
      steps: {
        description: 'What to do, in order.',
        type: 'array',
        items: step,
        maxItems: MAX_STEPS,
      },
      outputs: { description: OUTPUTS, ...version2Outputs() },
    }),
    dependencies: {
      look: { properties: { steps: false } },
      source: { properties: { aspect: false } },
      write: { properties: { draw: false }, required: ['source'] },
    },
  };
}

/** The JSON Schema of a recipe, in draft 7, which every editor knows. */
export function recipeJsonSchema(): JsonSchema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Limner recipe',
    // For VS Code, which would otherwise mark both as errors.
    allowComments: true,
    allowTrailingCommas: true,
    type: 'object',
    properties: { version: { description: 'The version of the format.', enum: [2, 1] } },
    required: ['version'],
    allOf: [when('version', 1, version1()), when('version', 2, version2())],
    definitions: {
      roll: {
        anyOf: [
          { enum: [...Object.values(RollTypes), null] },
          { type: 'array', items: { $ref: '#/definitions/roll' } },
        ],
      },
    },
  };
}
