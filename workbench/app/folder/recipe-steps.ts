import type { Motion, Ramp } from 'limner/art';
import type { RecipeStep } from 'limner/node';
import { effectSchemas, mayRamp, motionSchema } from 'limner/schema';

/** As in a recipe. */
export const MAX_STEPS = 32;
/** The shape of art with no source, unless its recipe gives another. */
export const DEFAULT_ASPECT = 16 / 9;

/** A step as a file has it: options in the effect's order, and nothing that goes without saying. */
export function tidyStep({ effect, options = {}, enabled = true }: RecipeStep): RecipeStep {
  const names = Object.keys(effectSchemas[effect].options).filter(
    (name) => options[name] !== undefined,
  );
  return {
    effect,
    ...(names.length > 0 && {
      options: Object.fromEntries(names.map((name) => [name, options[name]])),
    }),
    ...(!enabled && { enabled }),
  };
}

/** Steps as one setting, which the address can hold. Equal steps give equal text. */
export function writeSteps(steps: readonly RecipeStep[]): string {
  return JSON.stringify(steps.map(tidyStep));
}

export function isRamp(value: unknown): value is Ramp<unknown> {
  return typeof value === 'object' && !!value && 'from' in value && 'to' in value;
}

/** Takes the settings that make a `motion` out of the others. It is missing if there are none. */
export function splitMotion<Values extends object>(
  values: Values,
): [motion: Motion | undefined, rest: Omit<Values, keyof Motion>] {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  const own = entries.filter(([name]) => name in motionSchema);
  const rest = entries.filter(([name]) => !(name in motionSchema));
  return [
    own.length ? Object.fromEntries(own) : undefined,
    Object.fromEntries(rest) as Omit<Values, keyof Motion>,
  ];
}

function checkStep(step: Partial<RecipeStep> | null): void {
  const { effect = '', options = {}, enabled = true } = step ?? {};
  if (!Object.hasOwn(effectSchemas, effect))
    throw new Error(`there is no effect named ${JSON.stringify(effect)}`);
  if (typeof enabled !== 'boolean') throw new Error('enabled must be true or false');
  const schema = effectSchemas[effect].options;
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(schema, name)) throw new Error(`${effect} has no option named ${name}`);
    const ends = isRamp(value) && mayRamp(schema[name]) ? [value.from, value.to] : [value];
    if (!ends.every((end) => schema[name].accepts(end)))
      throw new Error(`${name} must be ${schema[name].allowed}, got ${JSON.stringify(value)}`);
  }
}

/** Throws on what a recipe would refuse. */
export function readSteps(text: string): RecipeStep[] {
  let steps: unknown;
  try {
    steps = JSON.parse(text);
  } catch {
    throw new Error('steps is cut short, or is no JSON');
  }
  if (!Array.isArray(steps) || steps.length > MAX_STEPS)
    throw new Error(`steps must be a list of at most ${MAX_STEPS}`);
  (steps as RecipeStep[]).forEach(checkStep);
  return steps as RecipeStep[];
}
