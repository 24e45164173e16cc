import { defineSchema, type Schema } from '../../core/option-schema.js';
import { figureDefaults, type FigureParams, figureRules } from './options.js';

/** A figure's parameters. A control holds one radius; in code it may also be a list. */
export const borderFigureSchema: Schema<FigureParams> = defineSchema(
  { ...figureRules, radius: { ...figureRules.radius, type: 'number' } },
  figureDefaults,
  {
    type: {
      group: 'Shape',
      label: 'Type',
      description: 'A polygon joins its last point to its first; a polyline stays open.',
    },
    radius: {
      group: 'Shape',
      label: 'Radius',
      description: 'Rounds the corners, in px. A list gives each point its own.',
      unit: 'px',
      slider: [0, 60, 1],
    },
    stroke: {
      group: 'Paint',
      label: 'Stroke',
      description: 'Any SVG paint, or a list of colours for a gradient.',
      format: 'color',
    },
    strokeWidth: {
      group: 'Paint',
      label: 'Stroke width',
      description:
        'The width of the line. The content is padded by the widest stroke of any figure.',
      unit: 'px',
      slider: [0, 16, 0.5],
    },
    fill: {
      group: 'Paint',
      label: 'Fill',
      description: 'Takes the same values as the stroke, and is drawn behind the content.',
      format: 'color',
    },
    gradientAngle: {
      group: 'Paint',
      label: 'Angle',
      description: 'Which way gradients run, in degrees clockwise from up.',
      unit: '°',
      slider: [0, 360, 5],
    },
    glow: {
      group: 'Paint',
      label: 'Glow',
      description: "Blur of a glow in the stroke's own colours.",
      unit: 'px',
      slider: [0, 40, 1],
    },
  },
);
