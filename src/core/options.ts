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
  /** Makes this a second name of another option, whose value `convert` gives. */
  alias?: { of: string; convert(value: unknown): unknown };
}

export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

/** A change of options: a name that is left out stays as it is, and `undefined` resets it. */
export type OptionChanges<Options> = { [Name in keyof Options]?: Options[Name] | undefined };

/** A value as a page may give it: a number as text, or `null` for none. */
export type GivenValue<Value> =
  Value | null | undefined | (number extends Value ? `${number}` : never);

/** Options as a page may give them. */
export type Given<Options> = { [Name in keyof Options]?: GivenValue<Options[Name]> };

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

/** Text that is a number as that number, in a list too. Anything else stays as it is. */
export function parseNumbers(value: unknown): unknown {
  if (Array.isArray(value))
    return value.map((item) => (Array.isArray(item) ? item : parseNumbers(item)));
  return typeof value === 'string' && value.trim() && !Number.isNaN(+value) ? +value : value;
}

/** `null`, a sum of data that has not come yet, or an emptied field for a number. */
function isAbsent(rule: Rule, value: unknown): boolean {
  return value === null || Number.isNaN(value) || (value === '' && rule.accepts(rule.min ?? 0));
}

/** What `value` stands for under `rule`, which is `undefined` if it is absent. */
function readValue(scope: string, name: string, rule: Rule, value: unknown): unknown {
  if (value === undefined || rule.accepts(value)) return value;
  if (isAbsent(rule, value)) return undefined;
  const parsed = parseNumbers(value);
  if (rule.accepts(parsed)) return parsed;
  throw invalid(scope, name, rule.allowed, value);
}

/** Returns `current` with `changes` checked and applied. On an error `current` is untouched. */
export function applyOptions<Options extends object>(
  scope: string,
  rules: Rules<Options>,
  changes: NoInfer<Given<Options>>,
  current: NoInfer<Partial<Options>> = {},
): Partial<Options> {
  if (typeof changes !== 'object' || !changes)
    throw invalid(scope, 'options', 'an object', changes);
  const kept: Record<string, unknown> = { ...current };
  // These are kept apart, so that an option's unset name does not undo its other one.
  const set: Record<string, unknown> = {};
  for (const name of Object.keys(changes) as (keyof Options & string)[]) {
    if (!Object.hasOwn(rules, name)) {
      throw invalid(scope, 'an option', choiceRule(Object.keys(rules)).allowed, name);
    }
    const { alias } = rules[name];
    const value = readValue(scope, name, rules[name], changes[name]);
    if (value === undefined) delete kept[alias?.of ?? name];
    else set[alias?.of ?? name] = alias ? alias.convert(value) : value;
  }
  return { ...kept, ...set } as Partial<Options>;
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
