import { type LookName, looks, type Motion } from 'limner/art';
import { type OptionSchema, cloudsSchema, motionSchema } from 'limner/schema';
import { DEFAULT_ASPECT, readSteps, writeSteps } from '../../folder/recipe-steps.js';
import { pictureField, samples } from '../../parts/samples.js';
import { oneOf, type SettingsSpec } from '../../parts/settings-url.js';

/** A version 2 recipe, flat. It has `look` or `steps`. */
export interface ArtSettings extends Motion {
  picture: string;
  /** Set for art that does without a picture. */
  aspect?: number;
  look?: LookName;
  /** From `writeSteps`. */
  steps?: string;
  seed: string | number;
  alt?: string;
}

const GROUP = 'Whole picture';
const isText = (value: unknown): boolean => typeof value === 'string';

/** The settings that belong to no one step. */
export const wholeSchema = {
  aspect: {
    type: 'number',
    allowed: 'a number from 0.01 to 100',
    accepts: (value) => typeof value === 'number' && value >= 0.01 && value <= 100,
    default: DEFAULT_ASPECT,
    group: GROUP,
    label: 'Aspect ratio',
    description: 'Width over height.',
    slider: [0.4, 4, 0.01],
  },
  seed: { ...cloudsSchema.seed, group: GROUP, description: 'Fixes all that is random.' },
  alt: {
    type: 'text',
    allowed: 'text',
    accepts: isText,
    group: GROUP,
    label: 'Description',
    description: 'What the picture shows, for those who cannot see it.',
    defaultText: 'none',
  },
} satisfies Record<string, OptionSchema>;

export const SETTINGS: SettingsSpec<ArtSettings> = {
  fields: {
    picture: pictureField,
    look: oneOf(Object.keys(looks)),
    steps: { type: 'text', allowed: 'a list of steps, as JSON', accepts: isText },
    ...wholeSchema,
    ...motionSchema,
  },
  base: { picture: samples[0].name, seed: 0 },
  tidy: ({ look = 'vivid', steps, ...rest }) =>
    steps === undefined ? { ...rest, look } : { ...rest, steps: writeSteps(readSteps(steps)) },
};
