import { defineSchema, type Schema } from '../../core/option-schema.js';
import { defaults, type RollImageOptions, rules } from './options.js';

type Name = keyof typeof defaults | 'seed';

/** The options that a control can hold. The stack and the hooks are code. */
export const rollsSchema: Schema<Pick<RollImageOptions, Name>> = defineSchema<Name>(
  rules,
  defaults,
  {
    seed: {
      group: 'Dice',
      label: 'Seed',
      description: 'The same seed always gives the same series of variations.',
      defaultText: 'random',
    },
    delayTime: {
      group: 'Timing',
      label: 'Delay',
      description: 'The time between rolls. A function may return it.',
      unit: 's',
      slider: [0.2, 16, 0.2],
    },
    delayTimeConfusionPercentage: {
      group: 'Timing',
      label: 'Confusion',
      description:
        'Each delay is shortened at random by up to this share. A function may return it.',
      slider: [0, 1, 0.05],
    },
    crossFade: {
      group: 'Timing',
      label: 'Cross-fade',
      description: 'The time in which one roll fades into the next.',
      unit: 's',
      slider: [0, 4, 0.1],
    },
    maxOpacity: {
      group: 'Noise',
      label: 'Opacity',
      description: "The noise's greatest opacity.",
      slider: [0, 1, 0.05],
    },
    maxBlur: {
      group: 'Noise',
      label: 'Blur',
      description: 'The most that the noise is blurred.',
      unit: 'px',
      slider: [0, 8, 0.1],
    },
    maxSaturation: {
      group: 'Noise',
      label: 'Saturation',
      description: "The noise's greatest saturation. 0 is grey.",
      slider: [0, 1, 0.05],
    },
  },
);
