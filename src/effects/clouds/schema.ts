import { defineSchema, type Schema } from '../../core/option-schema.js';
import { defaults, type SkyOptions, skyRules } from './options.js';

/** A control holds the name of a sky; in code it may also be colours. */
export const cloudsSchema: Schema<SkyOptions> = defineSchema(skyRules, defaults, {
  sky: {
    group: 'Sky',
    label: 'Colours',
    description: 'The colours of the sky and the clouds. With none, the sky is transparent.',
  },
  range: {
    group: 'Clouds',
    label: 'Range',
    description: 'How ragged the clouds are, from calm puffs to torn wisps.',
    slider: [1, 100, 1],
  },
  count: {
    group: 'Clouds',
    label: 'Count',
    description: 'How many clouds there are.',
    slider: [0, 20, 1],
  },
  depth: {
    group: 'Clouds',
    label: 'Depth',
    description: 'How much smaller, slower and hazier the far clouds are.',
    slider: [0, 1, 0.05],
  },
  seed: {
    group: 'Clouds',
    label: 'Seed',
    description: 'The same seed always gives the same sky.',
    defaultText: 'random',
  },
  speed: {
    group: 'Wind',
    label: 'Speed',
    description: 'At 1, the nearest cloud crosses in 35 seconds. At 0, all stand still.',
    slider: [0, 10, 0.1],
  },
  direction: {
    group: 'Wind',
    label: 'Direction',
    description: 'The direction in which the clouds drift.',
  },
});
