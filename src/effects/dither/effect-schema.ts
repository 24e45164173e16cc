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
        'How colours are mixed. ordered and blue-noise use a fixed pattern, which holds still on a film. The others diffuse errors.',
    },
    strength: {
      group: 'Pattern',
      label: 'Strength',
      description: 'How much the colours are mixed. At 0, areas are flat.',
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
      description: 'About how many pixels lie across the picture. It overrides the pixel size.',
      defaultText: 'none',
      slider: [16, 640, 1],
    },
    palette: {
      group: 'Colour',
      label: 'Palette',
      description: 'The colours to use. The choice picture takes them from the source.',
    },
    colors: {
      group: 'Colour',
      label: 'Colours',
      description: 'How many colours to take when the palette is picture.',
      slider: [2, 32, 1],
    },
  },
});
