import type { OptionSchema } from '../../core/option-schema.js';
import { numberRule, type Rule, textRule } from '../../core/options.js';
import { cloudsSchema } from '../../effects/clouds/schema.js';
import { lettersSchema } from '../../effects/letters/schema.js';
import { DEFAULT_ROLLS, rules as rollRules } from '../../effects/rolls/options.js';
import { rollsSchema } from '../../effects/rolls/schema.js';
import { drawSchema } from '../../motion/draw/schema.js';
import { textToWriteRule } from '../../motion/handwriting/export/options.js';
import { handwritingSchema } from '../../motion/handwriting/schema.js';
import { CLOUD_FORMATS, renderRules as cloudRules, SKY_SIZE } from '../clouds/render.js';
import { outputRules as letterRules } from '../letters/render.js';
import { RASTER_FORMATS } from '../raster.js';
import type { RecipeEffect, RecipeFormat, RecipeOptions } from './recipe.js';

export type Field = Rule &
  Pick<OptionSchema, 'description' | 'suggestions'> & { default?: unknown };

interface EffectFields<Options> {
  hasSource: boolean;
  /** The first is the default. */
  formats: readonly RecipeFormat[];
  options: Record<keyof Options, Field>;
}

export const pathRule = textRule(4096);
export const sourceRule: Rule = { ...pathRule, allowed: "a picture's path" };
export const widthRule = numberRule(1, 16000, 'integer');
export const MAX_OUTPUTS = 16;
export const MAX_WIDTHS = 16;

/** What `write` may say in a version 2 recipe. */
export const writeFields: Record<string, Field> = {
  text: { ...textToWriteRule, description: 'What to write. A line break starts a new line.' },
  ...handwritingSchema,
};

/** A recipe keeps its seed beside its options. */
function withoutSeed<Schema extends { seed: unknown }>(schema: Schema): Omit<Schema, 'seed'> {
  const rest: Omit<Schema, 'seed'> & { seed?: unknown } = { ...schema };
  delete rest.seed;
  return rest;
}

/** What a version 1 recipe of each effect may say. Both the check and the JSON Schema are made from this. */
export const effectFields: { [Effect in RecipeEffect]: EffectFields<RecipeOptions[Effect]> } = {
  letters: {
    hasSource: true,
    formats: [...RASTER_FORMATS, 'svg'],
    options: {
      ...withoutSeed(lettersSchema),
      preset: { ...letterRules.preset, description: 'A look to start from.' },
      fontFile: {
        ...pathRule,
        description: 'A TTF, OTF, WOFF or WOFF2 font, relative to this file.',
      },
      alt: { ...letterRules.alt, description: 'What the picture shows, for an SVG.' },
    },
  },
  rolls: {
    hasSource: true,
    formats: RASTER_FORMATS,
    options: {
      ...withoutSeed(rollsSchema),
      rolls: { ...rollRules.rolls, description: 'The stack.', default: DEFAULT_ROLLS },
      rollRandomConstMap: {
        ...rollRules.rollRandomConstMap,
        description: "Each roll's greatest amount.",
      },
      rollRandomNegativeMap: {
        ...rollRules.rollRandomNegativeMap,
        description: "Whether a roll's amount may be negative.",
      },
    },
  },
  clouds: {
    hasSource: false,
    formats: CLOUD_FORMATS,
    options: {
      ...withoutSeed(cloudsSchema),
      width: { ...cloudRules.width, description: 'Of the sky, in px.', default: SKY_SIZE.width },
      height: { ...cloudRules.height, description: 'Of the sky, in px.', default: SKY_SIZE.height },
    },
  },
  draw: { hasSource: true, formats: ['svg'], options: withoutSeed(drawSchema) },
};
