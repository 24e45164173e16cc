import { describeEffect, type EffectSchema } from '../../pipeline/describe-effect.js';
import { clouds } from './effect.js';
import { skies } from './options.js';
import { cloudsSchema } from './schema.js';

const colors = { type: 'array', items: { type: 'string' }, maxItems: 16 };
const skyJsonSchema = {
  anyOf: [
    { enum: Object.keys(skies) },
    {
      type: 'object',
      properties: { background: colors, clouds: { ...colors, minItems: 1 } },
      additionalProperties: false,
    },
  ],
};

export const schema: EffectSchema = describeEffect(clouds, {
  label: 'Clouds',
  description:
    "Paints a sky of clouds, and needs no source. A picture lies in front of the sky's gradient and behind the clouds. As an SVG, the clouds drift.",
  options: {
    sky: { ...cloudsSchema.sky, jsonSchema: skyJsonSchema },
    range: cloudsSchema.range,
    count: cloudsSchema.count,
    depth: cloudsSchema.depth,
    horizon: {
      group: 'Clouds',
      label: 'Horizon',
      description: 'How far down the picture the clouds reach.',
      slider: [0.1, 1, 0.01],
    },
    opacity: {
      group: 'Clouds',
      label: 'Opacity',
      description: 'How opaque the clouds are.',
      slider: [0, 1, 0.01],
    },
    speed: cloudsSchema.speed,
    direction: cloudsSchema.direction,
  },
});
