import { describeEffect, type EffectSchema } from '../../pipeline/describe-effect.js';
import { adjust } from './effect.js';

export const schema: EffectSchema = describeEffect(adjust, {
  label: 'Adjust',
  description:
    'Corrects tones and colours, and crops. With no options, it mends a dim or pale photo.',
  options: {
    autoLevels: {
      group: 'Tone',
      label: 'Automatic levels',
      description: 'How fully the tones are stretched to run from black to white.',
      slider: [0, 1, 0.01],
    },
    exposure: {
      group: 'Tone',
      label: 'Exposure',
      description: 'Each stop doubles the light.',
      unit: 'stops',
      slider: [-2, 2, 0.05],
    },
    contrast: {
      group: 'Tone',
      label: 'Contrast',
      description: 'Below 0 flattens the tones, and above 0 pushes them apart.',
      slider: [-1, 1, 0.01],
    },
    gamma: {
      group: 'Tone',
      label: 'Gamma',
      description: 'Above 1, the middle tones get lighter.',
      slider: [0.3, 3, 0.01],
    },
    clarity: {
      group: 'Tone',
      label: 'Clarity',
      description: 'Raises the contrast between each area and its wider surroundings.',
      slider: [0, 2, 0.05],
    },
    sharpen: {
      group: 'Tone',
      label: 'Sharpen',
      description: 'Raises the contrast of fine detail.',
      slider: [0, 3, 0.05],
    },
    saturation: {
      group: 'Colour',
      label: 'Saturation',
      description: 'The strength of the colours. At 0, they are grey.',
      slider: [0, 2.5, 0.01],
    },
    gradientMap: {
      group: 'Colour',
      label: 'Gradient map',
      description: 'Colours for the tones, from dark to light. Two make a duotone.',
      defaultText: 'none',
    },
    gradientAmount: {
      group: 'Colour',
      label: 'Gradient amount',
      description: 'How much of the gradient map shows.',
      slider: [0, 1, 0.01],
    },
    vignette: {
      group: 'Film',
      label: 'Vignette',
      description: 'Darkens the corners.',
      slider: [0, 1, 0.01],
    },
    grain: {
      group: 'Film',
      label: 'Grain',
      description: 'Adds film grain, whose pattern follows the seed.',
      slider: [0, 1, 0.01],
    },
    flicker: {
      group: 'Film',
      label: 'Flicker',
      description: "Adds an old projector's unsteady light, scratches, dust and moving grain.",
      slider: [0, 1, 0.01],
    },
    aspect: {
      group: 'Crop',
      label: 'Aspect ratio',
      description: 'Crops the picture to this ratio of width to height.',
      defaultText: 'no crop',
      slider: [0.4, 3, 0.01],
    },
    focusX: {
      group: 'Crop',
      label: 'Focus across',
      description: 'Where a crop is centred, from the left (0) to the right (1).',
      slider: [0, 1, 0.01],
    },
    focusY: {
      group: 'Crop',
      label: 'Focus down',
      description: 'Where a crop is centred, from the top (0) to the bottom (1).',
      slider: [0, 1, 0.01],
    },
  },
});
