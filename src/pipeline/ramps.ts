import { clamp } from '../core/clamp.js';
import { mix, toHex } from '../core/color.js';
import { easingRule, toEasingFunction } from '../core/easing.js';
import { invalid } from '../core/errors.js';
import { applyOptions, type Rule, type Rules } from '../core/options.js';
import { booleanRule, customRule } from '../core/plain-rules.js';
import { definitionOf, rulesOf } from './define-effect.js';
import type { AnyDefinition, Platform, Step } from './effect.js';
import { isRamp, type Ramp } from './motion.js';

const checkedElsewhere = customRule('a value', () => true);

export const rampRules: Rules<Ramp<unknown>> = {
  from: checkedElsewhere,
  to: checkedElsewhere,
  // A step is plain data, which cannot hold a function.
  easing: {
    ...easingRule,
    allowed: easingRule.allowed.replace(', a CSS easing or a function', ' or a CSS easing'),
    accepts: (value) => typeof value === 'string' && easingRule.accepts(value),
  },
  alternate: booleanRule,
};

export function rampsIn(steps: readonly Step[]): Ramp<unknown>[] {
  return steps.flatMap(({ options = {} }) => Object.values(options).filter(isRamp));
}

function numberAt(from: number, to: number, share: number, rule: Rule): number {
  // An easing may overshoot, and the effect must still get a value that it allows.
  const value = clamp(from + (to - from) * share, rule.min ?? -Infinity, rule.max ?? Infinity);
  return rule.type === 'integer' ? Math.round(value) : value;
}

async function valueAt(
  effect: string,
  name: string,
  rule: Rule,
  ramp: Ramp<unknown>,
  time: number,
  platform: Platform,
): Promise<unknown> {
  const { from, to, easing = 'linear', alternate } = applyOptions(effect, rampRules, ramp);
  const share = toEasingFunction(easing)(alternate ? 1 - Math.abs(2 * time - 1) : time);
  if (rule.type === 'number' || rule.type === 'integer')
    return numberAt(Number(from), Number(to), share, rule);

  const [starts, ends] = [[from].flat(), [to].flat()];
  if (
    starts.length !== ends.length ||
    ![...starts, ...ends].every((end) => typeof end === 'string')
  )
    throw invalid(
      effect,
      name,
      'a ramp between numbers, colours or equally long lists of colours',
      ramp,
    );
  const colors = await Promise.all(
    starts.map(async (start, index) => {
      const first = await platform.color(start as string, name);
      return toHex(
        mix(first, await platform.color(ends[index] as string, name), clamp(share, 0, 1)),
      );
    }),
  );
  return Array.isArray(from) ? colors : colors[0];
}

/** `steps`, which come from `chooseSteps`, with each ramp replaced by its value at `time`. */
export function stepsAt(steps: readonly Step[], time: number, platform: Platform): Promise<Step[]> {
  return Promise.all(
    steps.map(async (step) => {
      const options = { ...step.options };
      for (const [name, value] of Object.entries(options)) {
        if (!isRamp(value)) continue;
        const rule = rulesOf(definitionOf(step) as AnyDefinition)[name];
        options[name] = await valueAt(step.effect, name, rule, value, time, platform);
      }
      return { ...step, options };
    }),
  );
}
