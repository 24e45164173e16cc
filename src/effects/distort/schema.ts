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
      description: 'The span of the displacement: a point moves by up to half of it.',
      unit: 'px',
      slider: [0, 40, 0.5],
    },
    baseFrequency: {
      group: 'Noise',
      label: 'Frequency',
      description: 'Low is a slow swell, and high is crinkled.',
      slider: [0.002, 0.12, 0.001],
    },
    numOctaves: {
      group: 'Noise',
      label: 'Octaves',
      description: 'Layers of finer noise.',
      slider: [1, 6, 1],
    },
    disable: {
      group: 'Noise',
      label: 'Keep crisp',
      description: 'Leaves the element itself crisp. Overlays and the CSS variable still distort.',
    },
    animation: {
      group: 'Animation',
      label: 'Kind',
      description:
        'Shorthand for the other animation fields. A loop has 5 steps unless told otherwise.',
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
        'Counts the seed up, then loops. Without it, or at 0, each step has a fresh seed.',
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
