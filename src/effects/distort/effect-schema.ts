import { describeEffect, type EffectSchema } from '../../pipeline/describe-effect.js';
import { distort } from './effect.js';
import { distortFilterSchema } from './schema.js';

export const schema: EffectSchema = describeEffect(distort, {
  label: 'Distort',
  description:
    'Makes the picture wobble, as if it were drawn by hand. Lengths are in pixels of a picture 400 wide, whatever its real size.',
  options: {
    scale: {
      group: 'Noise',
      label: 'Scale',
      description: 'The strength of the wobble. A point moves by up to half of this distance.',
      slider: [0, 40, 0.5],
    },
    baseFrequency: distortFilterSchema.baseFrequency,
    numOctaves: distortFilterSchema.numOctaves,
    boil: {
      group: 'Motion',
      label: 'Boil',
      description: 'How many times a second the wobble is drawn anew, as in a cartoon.',
      slider: [0, 15, 0.5],
    },
  },
});
