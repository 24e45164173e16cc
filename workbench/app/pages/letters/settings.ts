import { letterPresets, Letters, type LettersOptions } from 'limner/letters';
import { lettersSchema } from 'limner/schema';
import { pictureField, samples } from '../../parts/samples.js';
import { type SettingsSpec, without } from '../../parts/settings-url.js';

export type LettersSettings = LettersOptions & { picture: string };

export const SETTINGS: SettingsSpec<LettersSettings> = {
  fields: { picture: pictureField, ...lettersSchema },
  base: { picture: samples[0].name, seed: 1 },
  opening: { columns: 75, scale: 2, ...letterPresets.mosaic },
  check: (value) => new Letters(without(value, 'picture')),
};
