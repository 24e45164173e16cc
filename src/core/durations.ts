import { numberRule, type Rule } from './options.js';

export const MS_PER_SECOND = 1000;

/** The rule of `nameMs`, for an option `name` that is already in ms. */
export function msAlias(name: string, rule: Rule): Rule {
  return { ...rule, alias: { of: name, convert: (value) => value } };
}

/** The rule of `nameMs`, for an option `name` that is in seconds. It takes a function if that does. */
export function msAliasOfSeconds(name: string, seconds: Rule): Rule {
  const { min = 0, max = Infinity } = seconds;
  const ms = numberRule(min * MS_PER_SECOND, max * MS_PER_SECOND);
  return {
    ...ms,
    accepts: (value) => (typeof value === 'function' ? seconds : ms).accepts(value),
    alias: {
      of: name,
      convert: (value) =>
        typeof value === 'function'
          ? () => (value as () => number)() / MS_PER_SECOND
          : (value as number) / MS_PER_SECOND,
    },
  };
}
