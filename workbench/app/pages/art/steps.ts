import type { ArtFormat, Motion, Step } from 'limner/art';
import type { RecipeStep } from 'limner/node';
import { effectSchemas } from 'limner/schema';

const schemas = Object.values(effectSchemas);

/** The steps that are switched on. */
export function activeSteps(steps: readonly RecipeStep[]): Step[] {
  return steps.filter(({ enabled = true }) => enabled);
}

export function needsSource([first]: readonly Step[]): boolean {
  return !first || !effectSchemas[first.effect].needsNoSource;
}

/** Puts a step that needs no picture in front, if the first does: the one from `current`, or else a new one. */
export function withoutSource(
  steps: readonly RecipeStep[],
  current: readonly RecipeStep[],
): readonly RecipeStep[] {
  if (!needsSource(activeSteps(steps))) return steps;
  const effect = Object.keys(effectSchemas).find(
    (name) => effectSchemas[name].needsNoSource,
  ) as string;
  const active = activeSteps(current);
  return [needsSource(active) ? { effect } : active[0], ...steps];
}

/** What art can be written as. With no steps, that is whatever every effect has. */
export function formatsOf(steps: readonly Step[]): readonly ArtFormat[] {
  const last = steps.at(-1);
  if (last) return effectSchemas[last.effect].formats;
  return schemas[0].formats.filter((format) =>
    schemas.every(({ formats }) => formats.includes(format)),
  );
}

/** A step without the options that name files, which the server does not hand to a page. */
export function withoutFiles({ effect, options = {} }: Step): Step {
  const schema = effectSchemas[effect].options;
  const kept = Object.entries(options).filter(([name]) => schema[name].format !== 'file');
  return { effect, options: Object.fromEntries(kept) };
}

export function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}

/** The motion in which these steps would draw themselves, if they can. */
export function motionOfEffects(steps: readonly Step[]): Motion | undefined {
  return steps.map(({ effect }) => effectSchemas[effect].motion).findLast(Boolean);
}
