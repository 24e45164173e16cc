import type { OptionSchema } from 'limner/schema';
import { messageOf } from './messages.js';

type Scalar = string | number | boolean;
export type SettingValues = Record<string, Scalar | string[] | undefined>;
export type Params = Record<string, string | string[]>;

/** What one setting may hold. Any option of a schema is one. */
export interface SettingField extends Pick<OptionSchema, 'allowed' | 'accepts'> {
  /** A `list` of words is a repeated parameter. */
  type: OptionSchema['type'] | 'list';
}

export interface SettingsSpec<Value> {
  /** Every setting, by its name in the URL. Other parameters are left alone. */
  fields: Readonly<Record<string, SettingField>>;
  /** The settings that are never absent, such as the seed, without which a link could not give one picture. */
  base: Value;
  /** What the page shows, over `base`, while the URL has none of its settings. */
  opening?: Partial<Value>;
  /** Gives the one form of settings that can be written in several. It may throw. */
  tidy?: (value: Value) => Value;
  /** Throws on what the fields accept one by one, but the feature does not. */
  check?: (value: Value) => unknown;
}

export function oneOf(choices: readonly string[]): SettingField {
  return {
    type: 'choice',
    allowed: `one of ${choices.join(', ')}`,
    accepts: (value) => choices.includes(value as string),
  };
}

/** The settings but one, such as the picture, that is no option of the feature. */
export function without<Value extends object, Name extends keyof Value>(
  value: Value,
  name: Name,
): Omit<Value, Name> {
  const rest = { ...value };
  delete rest[name];
  return rest;
}

/** Fills in the base, and throws on a wrong value. */
export function completed<Value>(spec: SettingsSpec<Value>, given: Partial<Value>): Value {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    const field = Object.hasOwn(spec.fields, name) ? spec.fields[name] : undefined;
    if (!field) throw new Error(`${name} is not a setting of this page`);
    if (!field.accepts(value))
      throw new Error(`${name} must be ${field.allowed}, got ${JSON.stringify(value)}`);
  }
  const merged = { ...spec.base, ...Object.fromEntries(entries) };
  const all = (spec.tidy?.(merged) ?? merged) as SettingValues;
  // In the order of the fields, so that equal settings give equal links and equal code.
  const names = Object.keys(spec.fields).filter((name) => name in all);
  const value = Object.fromEntries(names.map((name) => [name, all[name]])) as Value;
  spec.check?.(value);
  return value;
}

export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** The settings among `values`, as the URL has them. */
export function toParams(fields: object, values: object): Params {
  const entries = Object.keys(fields).flatMap((name) => {
    const value = (values as SettingValues)[name];
    if (value === undefined) return [];
    return [[name, Array.isArray(value) && value.length > 1 ? value : String(value)]];
  });
  return Object.fromEntries(entries) as Params;
}

function parse({ type, accepts }: SettingField, param: string | string[]): Scalar | string[] {
  const texts = [param].flat();
  if (type === 'list') return texts.filter(Boolean);
  const text = texts[texts.length - 1];
  if (type === 'text' && accepts(text)) return text;
  if (type !== 'seed' && /^(true|false)$/.test(text)) return text === 'true';
  // The seed `007` is not the seed 7.
  if (type === 'seed' && String(Number(text)) !== text) return text;
  return text.trim() && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** The settings that a URL asks for. One that is wrong is left out, and `notice` says why. */
export function fromParams<Value>(
  spec: SettingsSpec<Value>,
  params: Params,
): { value: Value; notice?: string } {
  let value = completed(spec, {});
  const problems = new Map<string, string>();
  const names = Object.keys(params);
  // Twice, as a setting may be right only beside a later one.
  for (const name of [...names, ...names]) {
    try {
      value = completed(spec, { ...value, [name]: parse(spec.fields[name], params[name]) });
      problems.delete(name);
    } catch (error) {
      problems.set(name, messageOf(error));
    }
  }
  if (problems.size === names.length) value = completed(spec, spec.opening ?? {});
  if (!problems.size) return { value };
  return { value, notice: `Part of this link was left out: ${[...problems.values()].join('; ')}` };
}
