import { type Rule, textRule } from '../core/options.js';
import { isListOf } from '../core/plain-rules.js';

/** Whether it is a colour shows only once a canvas has read it. */
export const colorRule: Rule = /* @__PURE__ */ (() => ({
  ...textRule(1000),
  allowed: 'a CSS colour',
}))();

/** A list of colours or, if there are any `names`, one of those. */
export function colorListRule(least: number, most: number, names: readonly string[] = []): Rule {
  const list = `a list of ${least} to ${most} CSS colours`;
  return {
    type: 'colors',
    min: least,
    max: most,
    ...(names.length > 0 && { choices: names }),
    allowed: names.length ? `one of ${names.join(', ')}, or ${list}` : list,
    accepts: (value) =>
      names.includes(value as string) ||
      (isListOf(value, colorRule.accepts, least) && (value as string[]).length <= most),
  };
}
