import type { JSONPath } from 'jsonc-parser';
import { effectSchemas } from '../../schema/effects.js';
import type { AnyRecipe } from './recipe.js';

/** An option of a recipe that names a file. */
export interface FileField {
  path: JSONPath;
  /** Relative to the recipe. */
  written: string;
}

/** The names of an effect's options that are paths. */
export function fileOptionsOf(effect: string): string[] {
  const { options } = effectSchemas[effect];
  return Object.keys(options).filter((name) => options[name].format === 'file');
}

/** The files that painting needs besides the source. A step that is switched off needs none. */
export function fileFieldsOf(recipe: AnyRecipe): FileField[] {
  if (recipe.version === 1) {
    const written = recipe.effect === 'letters' ? recipe.options.fontFile : undefined;
    return written === undefined ? [] : [{ path: ['options', 'fontFile'], written }];
  }
  return (recipe.steps ?? []).flatMap(({ effect, options = {}, enabled = true }, index) =>
    fileOptionsOf(effect)
      .filter((name) => enabled && name in options)
      .map((name) => ({
        path: ['steps', index, 'options', name],
        written: options[name] as string,
      })),
  );
}

/** A copy of `recipe` in which `field` names `file`. */
export function withFile(recipe: AnyRecipe, { path }: FileField, file: string): AnyRecipe {
  type Branch = Record<string | number, unknown>;
  const copy = structuredClone(recipe);
  const options = path
    .slice(0, -1)
    .reduce((branch, key) => branch[key] as Branch, copy as unknown as Branch);
  options[path[path.length - 1]] = file;
  return copy;
}
