import type { ArtRecipe } from 'limner/node';
import { handwritingSchema, type OptionSchema } from 'limner/schema';
import { oneOf, type SettingsSpec } from '../../parts/settings-url.js';
import { SAMPLE_FONTS } from './fonts.js';

export type Writing = NonNullable<ArtRecipe['write']>;
/** `font` names a sample. */
export type HandwritingSettings = Writing & { font: keyof typeof SAMPLE_FONTS };

/** As in a recipe. */
export const MOST_CHARACTERS = 1000;

const text: Pick<OptionSchema, 'type' | 'allowed' | 'accepts'> = {
  type: 'text',
  allowed: `text of at most ${MOST_CHARACTERS} characters`,
  accepts: (value) => typeof value === 'string' && value.length <= MOST_CHARACTERS,
};

export const PRESETS = {
  Thanks: { font: 'script', text: 'Thank you', color: '#a8300e', fontSize: 140 },
  Letter: {
    font: 'serif',
    text: 'Dear friend,\nthe tulips are out.',
    color: '#1f3d6e',
    fontSize: 64,
    align: 'left',
  },
  Poster: { font: 'sans', text: 'Open\nlate', fontSize: 120, fontWeight: 800, lineHeight: 1 },
  Arabic: { font: 'arabic', text: 'أهلا وسهلا', color: '#1f5b4a', fontSize: 120 },
  Hindi: { font: 'devanagari', text: 'नमस्ते दुनिया', color: '#7a1f4e', fontSize: 110 },
} satisfies Record<string, HandwritingSettings>;

export const SETTINGS: SettingsSpec<HandwritingSettings> = {
  fields: { font: oneOf(Object.keys(SAMPLE_FONTS)), text, ...handwritingSchema },
  base: { font: 'script', text: PRESETS.Thanks.text },
  opening: PRESETS.Thanks,
};
