import { describeEffect, type EffectSchema } from '../../pipeline/describe-effect.js';
import { halftone } from './effect.js';

export const schema: EffectSchema = describeEffect(halftone, {
  label: 'Halftone',
  description: 'Prints the picture as screens of dots or lines, in one ink or several.',
  options: {
    columns: {
      group: 'Screen',
      label: 'Columns',
      description: 'How many dots or lines fit across the picture.',
      slider: [20, 220, 1],
    },
    shape: {
      group: 'Screen',
      label: 'Shape',
      description: 'Dots grow where there is more ink, and lines get thicker.',
    },
    angle: {
      group: 'Screen',
      label: 'Angle',
      description: "The angle of the last ink's rows. The rows of the other inks turn with it.",
      unit: '°',
      slider: [0, 180, 1],
    },
    inks: {
      group: 'Ink',
      label: 'Inks',
      description:
        'The inks to print in, each on its own grid. One ink shows light and dark, and several are mixed to match the colours.',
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
      description:
        'The greatest share of the paper that one ink covers. Below 0.78, dots never touch.',
      slider: [0.05, 1, 0.01],
    },
    grain: {
      group: 'Ink',
      label: 'Grain',
      description: 'Leaves specks of bare paper in the ink. An SVG has none.',
      slider: [0, 1, 0.01],
    },
  },
});
