import { isDeepStrictEqual } from 'node:util';
import type { JSONPath } from 'jsonc-parser';
import type { Fields } from './checks.js';
import { readDocument } from './document.js';
import { arrangeList, inline, property, renameField, setField } from './edit-json.js';
import { parseRecipe } from './parse.js';
import type { AnyRecipe, RecipeStep } from './recipe.js';

function block(open: string, items: string[], close: string): string {
  return `${open}\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
}

/** One line a field, and one an option, so that a change is one line of a diff. */
function layOut(fields: object): string {
  const lines = Object.entries(fields as Fields).map(([name, value]) => {
    const parts = name === 'options' || name === 'steps' ? Object.entries(value as Fields) : [];
    if (!parts.length) return property([name, value]);
    return name === 'options'
      ? `"options": ${block('{', parts.map(property), '}')}`
      : `"steps": ${block('[', (value as RecipeStep[]).map(layOutStep), ']')}`;
  });
  return block('{', lines, '}');
}

function layOutStep(step: RecipeStep): string {
  const { options = {}, ...rest } = step;
  return Object.keys(options).length ? layOut(step) : inline(rest);
}

/** For each of `to`, the index of the step in `from` that it was: an equal one, or else one of its effect. */
function matchSteps(from: RecipeStep[], to: RecipeStep[]): number[] {
  const matches = to.map(() => -1);
  const isSameEffect = (a: RecipeStep, b: RecipeStep): boolean => a.effect === b.effect;
  for (const isMatch of [isDeepStrictEqual, isSameEffect]) {
    for (const [index, step] of to.entries()) {
      if (matches[index] < 0)
        matches[index] = from.findIndex((old, at) => !matches.includes(at) && isMatch(old, step));
    }
  }
  return matches;
}

function editSteps(text: string, from: RecipeStep[], to: RecipeStep[]): string {
  const matches = matchSteps(from, to);
  const isSameList = from.length === to.length && matches.every((match, index) => match === index);
  const items = matches.map((match, index) => (match < 0 ? layOutStep(to[index]) : match));
  return matches.reduce(
    (last, match, index) =>
      match < 0 ? last : edit(last, ['steps', index], { ...from[match] }, { ...to[index] }),
    isSameList ? text : arrangeList(text, ['steps'], items),
  );
}

/** Turns the object at `path`, which holds `from`, into `to`. */
function edit(text: string, path: JSONPath, from: Fields, to: Fields): string {
  return Object.keys({ ...from, ...to }).reduce((last, name) => {
    const [before, after] = [from[name], to[name]];
    if (isDeepStrictEqual(before, after)) return last;
    if (name === 'options' && before && after)
      return edit(last, [...path, name], before as Fields, after as Fields);
    if (name !== 'steps' || path.length || !after) return setField(last, [...path, name], after);
    const list = before ? last : setField(last, [name], []);
    return editSteps(list, (before ?? []) as RecipeStep[], after as RecipeStep[]);
  }, text);
}

/**
 * Checks a recipe, and gives the text of its file. With the file's `previous` content, it changes
 * only what differs, so comments and layout stay. If that content cannot be read, as when its
 * version is newer, this throws.
 */
export function formatRecipe(recipe: AnyRecipe, previous?: string | Uint8Array): string {
  const to: Fields = { ...parseRecipe(JSON.stringify(recipe) ?? '') };
  if (previous === undefined) return `${layOut(to)}\n`;
  const from: Fields = { ...parseRecipe(previous) };
  let { text } = readDocument(previous, 'the recipe');
  // A look and steps take each other's place.
  if (from.look && to.steps) text = renameField(text, ['look'], 'steps');
  if (from.steps && to.look) text = renameField(text, ['steps'], 'look');
  return edit(text, [], from, to);
}
