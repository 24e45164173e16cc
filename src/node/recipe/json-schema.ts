import { RollTypes } from '../../effects/rolls/roll-types.js';
import { effectFields, type Field, MAX_OUTPUTS, MAX_WIDTHS, widthRule } from './fields.js';
import { VERSION } from './recipe.js';

type JsonSchema = Record<string, unknown>;

function object(properties: Record<string, unknown>): JsonSchema {
  return { type: 'object', properties, additionalProperties: false };
}

const colors = { type: 'array', items: { type: 'string' }, maxItems: 16 };
const byRoll = (type: string): JsonSchema =>
  object(Object.fromEntries(Object.values(RollTypes).map((roll) => [roll, { type }])));

/** The options whose rules accept more than their `type` can say. */
const SHAPES: Partial<Record<string, (field: Field) => JsonSchema>> = {
  sky: ({ choices }) => ({
    anyOf: [{ enum: choices }, object({ background: colors, clouds: { ...colors, minItems: 1 } })],
  }),
  loop: () => ({ anyOf: [{ type: 'boolean' }, { type: 'integer', minimum: 0 }] }),
  rolls: () => ({ allOf: [{ $ref: '#/definitions/roll' }] }),
  rollRandomConstMap: () => byRoll('number'),
  rollRandomNegativeMap: () => byRoll('boolean'),
};

function shapeOf({ type, min, max, choices, suggestions }: Omit<Field, 'description'>): JsonSchema {
  if (choices) return { enum: choices };
  if (type === 'text') return { type: 'string', maxLength: max, examples: suggestions };
  return { type, minimum: min, maximum: max };
}

function outputsOf(formats: readonly string[]): JsonSchema {
  const output = {
    ...object({
      format: { enum: formats, default: formats[0] },
      widths: {
        description: "One file for each, in px. Default: one, at the picture's own size.",
        type: 'array',
        items: shapeOf(widthRule),
        minItems: 1,
        maxItems: MAX_WIDTHS,
      },
    }),
    if: {
      properties: { format: { const: 'svg' } },
      required: formats[0] === 'svg' ? [] : ['format'],
    },
    then: { properties: { widths: false } },
  };
  return { anyOf: [{ type: 'array', items: output, minItems: 1, maxItems: MAX_OUTPUTS }, output] };
}

/** The JSON Schema of a recipe, in draft 7, which every editor knows. */
export function recipeJsonSchema(): JsonSchema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Limner recipe',
    // For VS Code, which would otherwise mark both as errors.
    allowComments: true,
    allowTrailingCommas: true,
    ...object({
      $schema: { type: 'string' },
      version: { description: 'The version of the format.', const: VERSION },
      effect: { description: 'What to make.', enum: Object.keys(effectFields) },
      source: { description: 'The picture, relative to this file.', type: 'string', minLength: 1 },
      seed: {
        description: 'Fixes all that is random.',
        anyOf: [{ type: 'number' }, { type: 'string' }],
        default: 0,
      },
      options: { description: "The effect's options.", type: 'object' },
      outputs: { description: 'The files to make. The first gives src and srcset.' },
    }),
    required: ['version', 'effect'],
    allOf: Object.entries(effectFields).map(([effect, { hasSource, formats, options }]) => ({
      if: { properties: { effect: { const: effect } }, required: ['effect'] },
      then: {
        required: hasSource ? ['source'] : [],
        properties: {
          source: hasSource,
          options: object(
            Object.fromEntries(
              Object.entries<Field>(options).map(([name, field]) => [
                name,
                {
                  description: field.description,
                  default: field.default,
                  ...(SHAPES[name] ?? shapeOf)(field),
                },
              ]),
            ),
          ),
          outputs: outputsOf(formats),
        },
      },
    })),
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
