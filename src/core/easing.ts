import { clamp } from './clamp.js';
import type { Rule } from './options.js';

/** From the share of time gone, 0 to 1, to the share of the change made. */
export type EasingFunction = (time: number) => number;

/** A name, any CSS easing such as `cubic-bezier(.2, 0, 0, 1)` or `steps(8)`, or a function. */
export type Easing = keyof typeof NAMED | (string & {}) | EasingFunction;

/** The parabolas of a dropped ball, each bounce a quarter as high as the last. */
function bounce(time: number): number {
  const x = time * 2.75;
  const [middle, floor] =
    x < 1 ? [0, 0] : x < 2 ? [1.5, 0.75] : x < 2.5 ? [2.25, 0.9375] : [2.625, 0.984375];
  return (x - middle) ** 2 + floor;
}

/** Robert Penner's curves; the first three are his quadratic ones. */
const NAMED = {
  linear: (time: number): number => time,
  easeIn: (time: number): number => time * time,
  easeOut: (time: number): number => time * (2 - time),
  easeInOut: (time: number): number => (time < 0.5 ? 2 * time * time : 1 - 2 * (1 - time) ** 2),
  easeInBack: (time: number): number => time * time * (2.70158 * time - 1.70158),
  easeOutBounce: bounce,
  easeOutElastic: (time: number): number =>
    1 - 2 ** (-10 * time) * Math.cos((time * 20 * Math.PI) / 3),
};

/** CSS Easing Functions, level 1. */
const KEYWORDS: Partial<Record<string, string>> = {
  ease: 'cubic-bezier(.25,.1,.25,1)',
  'ease-in': 'cubic-bezier(.42,0,1,1)',
  'ease-out': 'cubic-bezier(0,0,.58,1)',
  'ease-in-out': 'cubic-bezier(.42,0,.58,1)',
  'step-start': 'steps(1,start)',
  'step-end': 'steps(1)',
};

function toNumber(text: string): number {
  // In single precision, as in CSS, so that a curve's own arithmetic cannot overflow.
  return text ? Math.fround(+text) : NaN;
}

function cubicBezier(args: string[]): EasingFunction | undefined {
  const [x1, y1, x2, y2] = args.map(toNumber);
  if (args.length !== 4 || !Number.isFinite(y1 + y2) || ![x1, x2].every((x) => x >= 0 && x <= 1))
    return undefined;
  const along = (t: number, first: number, second: number): number =>
    3 * t * (1 - t) * ((1 - t) * first + t * second) + t ** 3;
  return (time) => {
    // x only rises along the curve, so halving finds its parameter.
    let t = 0.5;
    for (let step = 0.25; step > 1e-5; step /= 2) t += along(t, x1, x2) < time ? step : -step;
    return along(t, y1, y2);
  };
}

function steps([text, position = 'end', ...rest]: string[]): EasingFunction | undefined {
  const count = toNumber(text);
  const jumps = count + +(position === 'jump-both') - +(position === 'jump-none');
  const isValid =
    /^((jump-)?(start|end)|jump-(both|none))$/.test(position) &&
    !rest.length &&
    Number.isInteger(count) &&
    count > 0 &&
    jumps > 0;
  const head = +/start|both/.test(position);
  return isValid ? (time) => (Math.floor(time * count) + head) / jumps : undefined;
}

/** `linear(0, .25 75%, 1)`: each stop is a value and up to two places, which default to an even spread. */
function polyline(args: string[]): EasingFunction | undefined {
  const values: number[] = [];
  const places: (number | undefined)[] = [];
  for (const stop of args) {
    const words = stop.split(/\s+/);
    const [value, ...extra] = words.filter((word) => !word.endsWith('%')).map(toNumber);
    const given = words
      .filter((word) => word.endsWith('%'))
      .map((word) => toNumber(word.slice(0, -1)) / 100);
    if (extra.length || given.length > 2 || ![value, ...given].every(Number.isFinite))
      return undefined;
    for (const place of given.length ? given : [undefined]) {
      values.push(value);
      places.push(place);
    }
  }
  if (args.length < 2) return undefined;
  places[places.length - 1] ??= 1;
  const times = [places[0] ?? 0];
  places.forEach((place, index) => {
    const from = times.length - 1;
    if (place === undefined || index <= from) return;
    const span = Math.max(0, place - times[from]);
    for (let step = 1; step <= index - from; step++)
      times.push(times[from] + (span * step) / (index - from));
  });
  return (time) => {
    const last = times.findLastIndex((start) => start <= time);
    const at = clamp(last, 0, times.length - 2);
    const share = times[at + 1] > times[at] ? (time - times[at]) / (times[at + 1] - times[at]) : 1;
    return values[at] + (values[at + 1] - values[at]) * share;
  };
}

const MAX_LENGTH = 10000;

function parse(text: string): EasingFunction | undefined {
  if (Object.hasOwn(NAMED, text)) return NAMED[text as keyof typeof NAMED];
  const plain = text.trim().toLowerCase();
  const [, name, list = ''] = /^([a-z-]+)\((.*)\)$/s.exec(KEYWORDS[plain] ?? plain) ?? [];
  const args = list.split(',').map((arg) => arg.trim());
  return name === 'cubic-bezier'
    ? cubicBezier(args)
    : name === 'steps'
      ? steps(args)
      : name === 'linear'
        ? polyline(args)
        : undefined;
}

export const easingRule: Rule = {
  type: 'text',
  allowed: `one of ${/* @__PURE__ */ Object.keys(NAMED).join(', ')}, a CSS easing or a function`,
  accepts: (value) =>
    typeof value === 'function' ||
    (typeof value === 'string' && value.length <= MAX_LENGTH && !!parse(value)),
};

/** The function for an easing that `easingRule` accepts. It starts at exactly 0 and ends at exactly 1. */
export function toEasingFunction(easing: Easing): EasingFunction {
  const curve = typeof easing === 'function' ? easing : (parse(easing) as EasingFunction);
  return (time) => (time <= 0 ? 0 : time >= 1 ? 1 : curve(time));
}
