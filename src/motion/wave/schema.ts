import { defineSchema, type Schema } from '../../core/option-schema.js';
import { defaults, rules, type WaveMotion } from './options.js';

type Name = Exclude<keyof WaveMotion, `${string}Ms`>;

export const waveSchema: Schema<Pick<WaveMotion, Name>> = defineSchema<Name>(
  rules,
  { ...defaults, reducedMotion: 'user' },
  {
    numberPoints: {
      group: 'Edge',
      label: 'Points',
      description: 'Points along the edge, clamped to 3..8.',
      slider: [3, 8, 1],
    },
    waveAmplitude: {
      group: 'Edge',
      label: 'Amplitude',
      description: 'Height of the waves, clamped to 0..100. 0 is a straight edge.',
      slider: [0, 100, 1],
    },
    seed: {
      group: 'Edge',
      label: 'Seed',
      description: 'The same seed always gives the same series of shapes.',
      defaultText: 'random',
    },
    from: {
      group: 'Motion',
      label: 'From',
      description: 'The side that the wave comes in from. It leaves by the opposite one.',
    },
    duration: {
      group: 'Motion',
      label: 'Duration',
      description: 'The time that each layer takes.',
      unit: 's',
      slider: [0.2, 3, 0.05],
    },
    delayPaths: {
      group: 'Motion',
      label: 'Delay',
      description: 'The wait between one layer and the next.',
      unit: 's',
      slider: [0, 0.8, 0.01],
    },
    reducedMotion: {
      group: 'Motion',
      label: 'Less motion',
      description: 'With reduced motion, a sweep ends at once.',
    },
  },
);
