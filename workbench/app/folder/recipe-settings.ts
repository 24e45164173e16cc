import { letterPresets } from 'limner/letters';
import type { AnyRecipe, RecipeOutput } from 'limner/node';
import type { RecipeKind } from '../../server/protocol.js';
import type { Settings } from '../parts/use-settings.js';
import { DEFAULT_ASPECT, readSteps, splitMotion, writeSteps } from './recipe-steps.js';

export type Values = Record<string, unknown>;

/** The settings that name one of a page's own samples, for which a recipe has its `source`. */
const SAMPLE_SETTINGS = ['picture', 'artwork', 'font'];

export function withoutSample(values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).filter(([name]) => !SAMPLE_SETTINGS.includes(name)),
  );
}

/** A recipe's seed and options, flat, as a page holds them. */
export function valuesOf(recipe: AnyRecipe): Values {
  if (recipe.version === 2 && recipe.write) {
    const { write, look, steps, seed, alt, motion } = recipe;
    const around = {
      look,
      steps: steps?.length ? steps : undefined,
      seed: seed || undefined,
      alt,
      motion,
    };
    return {
      ...write,
      ...Object.fromEntries(Object.entries(around).filter(([, value]) => value !== undefined)),
    };
  }
  if (recipe.version === 2) {
    const { source, aspect = DEFAULT_ASPECT, look, steps, seed, alt, motion, draw } = recipe;
    return {
      ...(!source && { aspect }),
      ...(steps ? { steps: writeSteps(steps) } : { look }),
      seed,
      ...(alt !== undefined && { alt }),
      // A motion that says nothing still makes the art move.
      ...(motion && (Object.keys(motion).length ? motion : { loop: true })),
      ...(draw && { draw }),
    };
  }
  const { seed, options } = recipe;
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
  recipe: AnyRecipe,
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
function withPresetOf(recipe: AnyRecipe | undefined, options: Values): Values {
  const original = recipe?.version === 1 && recipe.effect === 'letters' ? recipe : undefined;
  const preset = original?.options.preset;
  const implied: Values = preset ? letterPresets[preset] : {};
  if (!original || !preset || Object.keys(implied).some((name) => !(name in options)))
    return options;
  const own = Object.entries(options).filter(
    ([name, value]) => value !== implied[name] || name in original.options,
  );
  return { preset, ...Object.fromEntries(own) };
}

/** The recipe that flat values stand for, without its source. It keeps the version of its kind. */
export function recipeFrom(
  kind: RecipeKind,
  { seed, ...values }: Values,
  outputs: RecipeOutput[] | undefined,
  original: AnyRecipe | undefined,
): AnyRecipe {
  if (kind === 'handwriting') {
    const { look, steps, alt, motion, ...write } = values;
    return { version: 2, alt, seed, write, motion, look, steps, outputs } as AnyRecipe;
  }
  if (kind !== 'art')
    return {
      version: 1,
      effect: kind,
      seed,
      options: withPresetOf(original, values),
      outputs,
    } as AnyRecipe;
  const [motion, { steps, aspect, ...rest }] = splitMotion(values);
  return {
    version: 2,
    ...rest,
    ...(motion && { motion }),
    ...(aspect !== DEFAULT_ASPECT && { aspect }),
    ...(steps !== undefined && { steps: readSteps(steps as string) }),
    seed,
    outputs,
  } as AnyRecipe;
}
