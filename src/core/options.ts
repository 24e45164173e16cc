import { invalid } from './errors.js';

/** What an option may hold. Features check with it, and their schemas publish it. */
export interface Rule {
  type: 'number' | 'integer' | 'choice' | 'text' | 'seed' | 'boolean' | 'function' | 'colors';
  /** Completes the sentence "the option must be …". */
  allowed: string;
  accepts(value: unknown): boolean;
  min?: number;
  max?: number;
  choices?: readonly (string | number)[];
}

export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

/** A change of options: a name that is left out stays as it is, and `undefined` resets it. */
export type OptionChanges<Options> = { [Name in keyof Options]?: Options[Name] | undefined };

export function numberRule(min: number, max: number, type: 'number' | 'integer' = 'number'): Rule {
  const whole = type === 'integer';
  return {
    type,
    min,
    max,
    allowed: `a ${whole ? 'whole ' : ''}number from ${min} to ${max}`,
    accepts: (value) =>
      typeof value === 'number' && value >= min && value <= max && !(whole && value % 1),
  };
}

export function choiceRule(choices: readonly (string | number)[]): Rule {
  return {
    type: 'choice',
    choices,
    allowed: `one of ${choices.join(', ')}`,
    accepts: (value) => choices.includes(value as string),
  };
}

export function textRule(max: number): Rule {
  return {
    type: 'text',
    max,
    allowed: `a non-empty string of at most ${max} characters`,
    accepts: (value) => typeof value === 'string' && value !== '' && value.length <= max,
  };
}

export const seedRule: Rule = {
  type: 'seed',
  allowed: 'a number or a string',
  accepts: (value) => typeof value === 'string' || Number.isFinite(value),
};

export const functionRule: Rule = {
  type: 'function',
  allowed: 'a function',
  accepts: (value) => typeof value === 'function',
};

/** Returns `current` with `changes` checked and applied. On an error `current` is untouched. */
export function applyOptions<Options extends object>(
  scope: string,
  rules: Rules<Options>,
  changes: OptionChanges<Options>,
  current: Partial<Options> = {},
): Partial<Options> {
  if (typeof changes !== 'object' || !changes)
    throw invalid(scope, 'options', 'an object', changes);
  const next = { ...current };
  for (const name of Object.keys(changes) as (keyof Options & string)[]) {
    const value = changes[name];
    if (!Object.hasOwn(rules, name)) {
      throw invalid(scope, 'an option', choiceRule(Object.keys(rules)).allowed, name);
    }
    if (value === undefined) delete next[name];
    else if (rules[name].accepts(value)) next[name] = value;
    else throw invalid(scope, name, rules[name].allowed, value);
  }
  return next;
}

/** The changes that turn `previous` into `next`, or `undefined` when there are none. */
export function diffOptions<Options extends object>(
  previous: Options,
  next: Options,
): OptionChanges<Options> | undefined {
  const names = Object.keys({ ...previous, ...next }) as (keyof Options)[];
  const changed = names.filter((name) => !Object.is(previous[name], next[name]));
  if (changed.length === 0) return undefined;
  return Object.fromEntries(changed.map((name) => [name, next[name]])) as OptionChanges<Options>;
}

/** Separates the props that are options from those that belong on the element. */
export function splitOptions<Options extends object, Props extends object>(
  names: readonly (keyof Options)[],
  props: Props,
): [options: Options, rest: Omit<Props, keyof Options>] {
  const options: Record<string, unknown> = {};
  const rest: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    (names.includes(name as keyof Options) ? options : rest)[name] = value;
  }
  return [options as Options, rest as Omit<Props, keyof Options>];
}
