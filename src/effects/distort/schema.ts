import { defineSchema, type Schema } from '../../core/option-schema.js';
import { filterDefaults, type DistortFilterOptions, filterRules } from './options.js';

type Name = Exclude<keyof DistortFilterOptions, 'alternate' | `${string}Ms`>;

/** The fields of one filter that a control can hold, which is all but `alternate`. */
export const distortFilterSchema: Schema<Pick<DistortFilterOptions, Name>> = defineSchema<Name>(
  filterRules,
  filterDefaults,
  {
    scale: {
      group: 'Noise',
      label: 'Scale',
      description: 'The strength of the wobble. A point moves by up to half of this distance.',
      unit: 'px',
      slider: [0, 40, 0.5],
    },
    baseFrequency: {
      group: 'Noise',
      label: 'Frequency',
      description:
        'The frequency of the noise. A low one gives broad waves, and a high one crinkles.',
      slider: [0.002, 0.12, 0.001],
    },
    numOctaves: {
      group: 'Noise',
      label: 'Octaves',
      description: 'How many layers of ever finer noise are added up.',
      slider: [1, 6, 1],
    },
    disable: {
      group: 'Noise',
      label: 'Keep crisp',
      description:
        'Leaves the element itself crisp. Its distorted border and background, and the CSS variable, still wobble.',
    },
    animation: {
      group: 'Animation',
      label: 'Kind',
      description:
        'Sets the other animation fields at once. An endless animation never repeats, and a loop has 5 steps by default.',
      defaultText: 'none',
    },
    animationInterval: {
      group: 'Animation',
      label: 'Interval',
      description: 'The time between steps. 0 is static.',
      defaultText: 'static, or 400 if another animation field is set',
      unit: 'ms',
      slider: [0, 1000, 10],
    },
    animationJitter: {
      group: 'Animation',
      label: 'Jitter',
      description: 'Up to this much is added to each interval. A function returns the time to add.',
      defaultText: 'none',
      unit: 'ms',
      slider: [0, 1000, 10],
    },
    steps: {
      group: 'Animation',
      label: 'Steps',
      description:
        'How many shapes the animation loops through. Without it, or at 0, each step has a new shape.',
      defaultText: 'none',
      slider: [0, 12, 1],
    },
    resetSeed: {
      group: 'Animation',
      label: 'Reset seed',
      description: 'Goes back to the base seed on entering the state.',
    },
  },
);
