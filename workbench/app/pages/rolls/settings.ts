import { type RollImageOptions, rollStack, type RollType, RollTypes } from 'limner/rolls';
import { rollsSchema } from 'limner/schema';
import { pictureField, samples } from '../../parts/samples.js';
import type { SettingsSpec } from '../../parts/settings-url.js';

export type RollsSettings = Pick<RollImageOptions, keyof typeof rollsSchema> & {
  picture: string;
  rolls: RollType[];
};

const TONES: RollType[] = ['BrightnessFilter', 'ContrastFilter'];

export const PRESETS = {
  Daylight: {
    rolls: [
      ...TONES,
      'HueRotateFilter',
      'SaturateFilter',
      'NoiseFilter',
      'MetaRollQuarterChance',
      'ReflectTransform',
    ],
    delayTime: 2,
    crossFade: 0.8,
  },
  'Old film': {
    rolls: [...TONES, 'SepiaFilter', 'SepiaFilter', 'SepiaFilter', 'NoiseFilter'],
    delayTime: 0.4,
    delayTimeConfusionPercentage: 0.5,
    maxOpacity: 0.8,
    maxSaturation: 0,
  },
  Daydream: {
    rolls: ['NoiseFilter', 'HueRotateFilter', 'HueRotateFilter', 'SaturateFilter'],
    delayTime: 4,
    crossFade: 3,
    maxOpacity: 1,
    maxBlur: 6,
    maxSaturation: 1,
  },
  Negative: {
    rolls: ['InvertHueRotateFilter', ...TONES, 'MetaRollHalfChance', 'ReflectTransform'],
    delayTime: 2,
    crossFade: 0.4,
  },
  Tumble: {
    rolls: ['RotateTransform', 'MetaRollHalfChance', 'ReflectTransform', 'SaturateFilter'],
    delayTime: 1.2,
    crossFade: 0.3,
  },
} satisfies Record<string, Partial<RollsSettings>>;

export const SETTINGS: SettingsSpec<RollsSettings> = {
  fields: {
    picture: pictureField,
    rolls: {
      type: 'list',
      allowed: 'a list of RollTypes',
      accepts: (value) =>
        Array.isArray(value) && value.every((roll: string) => Object.hasOwn(RollTypes, roll)),
    },
    ...rollsSchema,
  },
  base: { picture: samples[0].name, rolls: PRESETS.Daylight.rolls, seed: 1 },
  opening: PRESETS.Daylight,
  check: ({ rolls }) => rollStack(rolls, { seed: 1 }),
};
