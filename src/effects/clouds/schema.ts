import { defineSchema, type Schema } from '../../core/option-schema.js';
import { defaults, type SkyOptions, skyRules } from './options.js';

/** A control holds the name of a sky; in code it may also be colours. */
export const cloudsSchema: Schema<SkyOptions> = defineSchema(skyRules, defaults, {
  sky: {
    group: 'Sky',
    label: 'Colours',
    description: 'The colours of sky and clouds. none is transparent.',
  },
  range: {
    group: 'Clouds',
    label: 'Range',
    description: 'From a calm puff to torn wisps. It changes the noise and how far that displaces.',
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
    description: 'One seed gives one sky.',
    defaultText: 'random',
  },
  speed: {
    group: 'Wind',
    label: 'Speed',
    description: 'At 1, the nearest cloud crosses in 35 seconds. At 0, all stand still.',
    slider: [0, 10, 0.1],
  },
  direction: { group: 'Wind', label: 'Direction', description: 'The way that the clouds go.' },
});
