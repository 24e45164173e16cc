import { describeEffect, type EffectSchema } from '../../pipeline/describe-effect.js';
import { rolls } from './effect.js';
import { RollTypes } from './roll-types.js';
import { rollsSchema } from './schema.js';

function byRoll(type: string): Record<string, unknown> {
  const properties = Object.fromEntries(Object.values(RollTypes).map((roll) => [roll, { type }]));
  return { type: 'object', properties, additionalProperties: false };
}

export const schema: EffectSchema = describeEffect(rolls, {
  label: 'Rolls',
  description:
    'Makes one variation of the picture for each seed: slight changes of colour, noise, turns and flips.',
  options: {
    rolls: {
      group: 'Dice',
      label: 'Stack',
      description: 'The random changes to apply, in order.',
      defaultText: 'slight changes, noise, and now and then a flip',
      format: 'list',
      suggestions: Object.values(RollTypes),
      jsonSchema: { allOf: [{ $ref: '#/definitions/roll' }] },
    },
    count: {
      group: 'Dice',
      label: 'Variations',
      description: 'How many variations one play shows in turn.',
      slider: [1, 30, 1],
    },
    rollRandomConstMap: {
      group: 'Dice',
      label: 'Amounts',
      description: "Each roll's greatest amount.",
      defaultText: 'built in',
      format: 'json',
      jsonSchema: byRoll('number'),
    },
    rollRandomNegativeMap: {
      group: 'Dice',
      label: 'Signs',
      description: "Whether a roll's amount may be negative.",
      defaultText: 'built in',
      format: 'json',
      jsonSchema: byRoll('boolean'),
    },
    maxOpacity: rollsSchema.maxOpacity,
    maxBlur: {
      ...rollsSchema.maxBlur,
      unit: undefined,
      description: 'The most that the noise is blurred, in thousandths of the width.',
    },
    maxSaturation: rollsSchema.maxSaturation,
  },
});
