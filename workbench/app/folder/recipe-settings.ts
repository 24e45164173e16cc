import { letterPresets } from 'limner/letters';
import type { Recipe } from 'limner/node';
import type { Settings } from '../parts/use-settings.js';

export type Values = Record<string, unknown>;

/** The settings that name one of a page's own samples, for which a recipe has its `source`. */
const SAMPLE_SETTINGS = ['picture', 'artwork'];

export function withoutSample(values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).filter(([name]) => !SAMPLE_SETTINGS.includes(name)),
  );
}

/** A recipe's seed and options, flat, as a page holds them. */
export function valuesOf({ seed, options }: Recipe): Values {
  const { preset, rolls, ...rest } = options as Values;
  return {
    ...(preset !== undefined && letterPresets[preset as keyof typeof letterPresets]),
    ...rest,
    ...(rolls !== undefined && { rolls: [rolls].flat(Infinity).filter(Boolean) }),
    seed,
  };
}

/** Parts a recipe into what a page has controls for, and what it has not, such as a font file. */
export function splitRecipe(
  recipe: Recipe,
  { complete }: Settings<Values>,
): { shown: Values; hidden: Values } {
  const shown: Values = {};
  const hidden: Values = {};
  for (const [name, value] of Object.entries(valuesOf(recipe))) {
    try {
      complete({ [name]: value });
      shown[name] = value;
    } catch {
      hidden[name] = value;
    }
  }
  return { shown: complete(shown), hidden };
}
