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

/** Names the preset that `original` named, in place of its values, unless one of those was reset. */
export function withPresetOf(original: Recipe | undefined, options: Values): Values {
  const preset = original?.effect === 'letters' ? original.options.preset : undefined;
  const implied: Values = preset ? letterPresets[preset] : {};
  if (!original || !preset || Object.keys(implied).some((name) => !(name in options)))
    return options;
  const own = Object.entries(options).filter(
    ([name, value]) => value !== implied[name] || name in original.options,
  );
  return { preset, ...Object.fromEntries(own) };
}
