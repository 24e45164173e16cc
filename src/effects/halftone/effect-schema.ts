import { describeEffect, type EffectSchema } from '../../pipeline/describe-effect.js';
import { halftone } from './effect.js';

export const schema: EffectSchema = describeEffect(halftone, {
  label: 'Halftone',
  description: 'Prints the picture as screens of dots or lines, in one ink or several.',
  options: {
    columns: {
      group: 'Screen',
      label: 'Columns',
      description: 'Dots or lines that would fit across the picture.',
      slider: [20, 220, 1],
    },
    shape: {
      group: 'Screen',
      label: 'Shape',
      description: 'Dots grow with the tone, and lines swell.',
    },
    angle: {
      group: 'Screen',
      label: 'Angle',
      description: "Of the last ink's screen. The others keep their distance from it.",
      unit: '°',
      slider: [0, 180, 1],
    },
    inks: {
      group: 'Ink',
      label: 'Inks',
      description:
        'Each has a screen of its own. One ink follows the tones, and several mix toward the colours.',
    },
    paper: {
      group: 'Ink',
      label: 'Paper',
      description:
        'Any CSS colour, or transparent. Inks that are lighter than the paper add light.',
      format: 'color',
    },
    maxCoverage: {
      group: 'Ink',
      label: 'Most coverage',
      description: 'The most of the paper that one ink covers. Below 0.78, dots never touch.',
      slider: [0.05, 1, 0.01],
    },
    grain: {
      group: 'Ink',
      label: 'Grain',
      description: 'Bare specks in the ink. An SVG has none.',
      slider: [0, 1, 0.01],
    },
  },
});
