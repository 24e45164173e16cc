import { describeEffect, type EffectSchema } from '../../pipeline/describe-effect.js';
import { dither } from './effect.js';

export const schema: EffectSchema = describeEffect(dither, {
  label: 'Dither',
  description:
    'Reduces the picture to a few colours, and mixes them pixel by pixel. A palette that runs straight from dark to light follows the tones alone.',
  options: {
    method: {
      group: 'Pattern',
      label: 'Method',
      description:
        'The first two diffuse errors. The others use a fixed pattern, which holds still on a film.',
    },
    strength: {
      group: 'Pattern',
      label: 'Strength',
      description: '0 gives flat areas.',
      slider: [0, 1, 0.01],
    },
    pixelSize: {
      group: 'Pattern',
      label: 'Pixel size',
      description:
        'The side of a pixel in a picture 1600 wide. It scales with the picture, in whole steps.',
      unit: 'px',
      slider: [1, 32, 1],
      overriddenBy: 'columns',
    },
    columns: {
      group: 'Pattern',
      label: 'Columns',
      description:
        'About how many pixels lie across. While it is given, it wins over the pixel size.',
      defaultText: 'none',
      slider: [16, 640, 1],
    },
    palette: {
      group: 'Colour',
      label: 'Palette',
      description: 'picture takes its colours from the picture.',
    },
    colors: {
      group: 'Colour',
      label: 'Colours',
      description: 'How many colours the palette picture takes.',
      slider: [2, 32, 1],
    },
  },
});
