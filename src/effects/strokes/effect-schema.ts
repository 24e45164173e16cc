import { describeEffect, type EffectSchema } from '../../pipeline/describe-effect.js';
import { strokes } from './effect.js';

export const schema: EffectSchema = describeEffect(strokes, {
  label: 'Strokes',
  description:
    'Draws the picture by hand, with outlines and then hatching, engraved lines or watercolour. With a motion, it draws itself.',
  options: {
    subject: {
      group: 'Lines',
      label: 'Subject',
      description:
        'A photo gets outlines and shading. The lines of a signature or a drawing are followed along their middle.',
    },
    detail: {
      group: 'Lines',
      label: 'Detail',
      description: 'A higher value gives more and thinner strokes, and takes longer.',
      slider: [0.25, 2, 0.05],
    },
    outlines: {
      group: 'Lines',
      label: 'Outlines',
      description: "How many of the picture's edges are drawn.",
      slider: [0, 2, 0.05],
    },
    weight: {
      group: 'Lines',
      label: 'Weight',
      description: 'Multiplies the width of each line, and the gaps in the shading.',
      slider: [0.5, 3, 0.05],
    },
    looseness: {
      group: 'Lines',
      label: 'Looseness',
      description: "How far the strokes stray from the picture's true lines.",
      slider: [0, 1, 0.01],
    },
    shading: {
      group: 'Tone',
      label: 'Shading',
      description: 'The kind of lines that shade the dark areas.',
    },
    darkness: {
      group: 'Tone',
      label: 'Darkness',
      description: 'How dark the shading is.',
      slider: [0, 2, 0.05],
    },
    angle: {
      group: 'Tone',
      label: 'Angle',
      description: "The angle of the shading, where the picture's forms give it no direction.",
      unit: '°',
      slider: [0, 180, 1],
    },
    wash: {
      group: 'Tone',
      label: 'Wash',
      description: 'The strength of the watercolour under the lines. It needs light paper.',
      slider: [0, 2, 0.05],
    },
    tool: {
      group: 'Materials',
      label: 'Tool',
      description: 'A pencil leaves soft, grainy greys, and ink leaves solid lines.',
    },
    color: {
      group: 'Materials',
      label: 'Colour',
      description:
        'Any CSS colour. If it is lighter than the paper, the light areas are drawn instead of the dark.',
      format: 'color',
    },
    paper: {
      group: 'Materials',
      label: 'Paper',
      description: 'Any CSS colour, or transparent.',
      format: 'color',
    },
    margin: {
      group: 'Materials',
      label: 'Margin',
      description: 'The uneven edge of bare paper, as a share of the shorter side.',
      slider: [0, 0.25, 0.005],
    },
    plotter: {
      group: 'Drawing',
      label: 'For a plotter',
      description:
        'Gives plain lines of one width and no washes, in an order with little travel between them.',
    },
    drawn: {
      group: 'Drawing',
      label: 'Drawn',
      description:
        'How much of the picture is drawn. If it is left out, a still is complete, and a motion draws the picture as it plays.',
      defaultText: 'automatic',
      slider: [0, 1, 0.01],
    },
  },
});
