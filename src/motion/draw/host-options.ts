import type { Easing } from '../../core/easing.js';
import {
  applyOptions,
  choiceRule,
  type Given,
  type OptionChanges,
  type Rule,
  type Rules,
} from '../../core/options.js';
import { booleanRule } from '../../core/plain-rules.js';
import { type DrawType, rules, SCOPE, type Settings } from './options.js';
import { sourceRules, type SourceSettings } from './source-options.js';
import type { SourcedOptions } from './source-player.js';

/** The options of `Drawing`, and react-drawsvg's names for some of them. */
export interface PlaySettings extends Omit<Settings, 'type' | 'duration' | 'delay'> {
  /** An order, or `comp` to draw and `decomp` to undraw as react-drawsvg does: together, in 2000 ms, with `ease`. Default: delayed. */
  type: DrawType | 'comp' | 'decomp';
  /** The whole drawing: ms, or text such as `"1500"` or `"1.5s"`. Default: 1500. */
  duration: number | string;
  /** The wait before it starts: ms, or text. Default: 0. */
  delay: number | string;
  /** Another name for `easing`. */
  easingFunction: Easing;
  /** The same as `fill: 'none'`. Default: false. */
  disableFilling: boolean;
}

export type PlayOptions = OptionChanges<PlaySettings>;

interface HostSettings extends PlaySettings, SourceSettings {
  /** Once this is defined, the SVG undraws with these options. Taking it away draws it again. */
  undraw: PlayOptions | null;
}

export type DrawOptions = OptionChanges<HostSettings>;

function toMilliseconds(time: unknown): unknown {
  const [, number, unit] = (typeof time === 'string' && /^\s*([\d.]+)(m?s)?\s*$/.exec(time)) || [];
  return number ? Number(number) * (unit === 's' ? 1000 : 1) : time;
}

function orText(rule: Rule): Rule {
  return { ...rule, accepts: (value) => rule.accepts(toMilliseconds(value)) };
}

function createRules(): Rules<HostSettings> {
  return {
    ...rules,
    ...sourceRules,
    type: choiceRule([...(rules.type.choices ?? []), 'comp', 'decomp']),
    duration: orText(rules.duration),
    delay: orText(rules.delay),
    easingFunction: rules.easing,
    disableFilling: booleanRule,
    undraw: {
      type: 'text',
      allowed: 'an object of options',
      accepts: (value) => typeof value === 'object',
    },
  };
}

export const hostRules = /* @__PURE__ */ createRules();

/** The name of every option, by which the bindings tell options from attributes. */
export const drawOptionNames = /* @__PURE__ */ Object.keys(hostRules) as (keyof DrawOptions)[];

export function applyDrawOptions(changes: Given<DrawOptions>, current?: DrawOptions): DrawOptions {
  const next = applyOptions<HostSettings>(SCOPE, hostRules, changes, current);
  if (next.undraw) applyDrawOptions(next.undraw);
  return next;
}

/** Options under the names that `Drawing` knows. `comp` and `decomp` are left for `toDrawingOptions`. */
function renamed(options: DrawOptions): DrawOptions {
  const { easingFunction, disableFilling, ...rest } = applyDrawOptions({
    ...options,
    undraw: undefined,
  });
  return {
    ...rest,
    ...(easingFunction && { easing: easingFunction }),
    ...(disableFilling !== undefined && { fill: disableFilling ? 'none' : rest.fill }),
  };
}

/** `overrides` are those of one call or of `undraw`, and win. */
export function toDrawingOptions(options: DrawOptions, overrides: PlayOptions): SourcedOptions {
  const { type, duration, delay, ...rest } = { ...renamed(options), ...renamed(overrides) };
  const times = {
    duration: toMilliseconds(duration) as number | undefined,
    delay: toMilliseconds(delay) as number | undefined,
  };
  if (type !== 'comp' && type !== 'decomp') return { type, ...times, ...rest };
  const direction = type === 'comp' ? 'normal' : 'reverse';
  return {
    type: 'sync',
    direction,
    easing: 'ease',
    startTransparent: false,
    ...times,
    duration: times.duration ?? 2000,
    ...rest,
  };
}
