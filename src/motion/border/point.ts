import { clamp } from '../../core/clamp.js';
import { invalid } from '../../core/errors.js';
import type { BorderPoint } from './options.js';

/** The box that points are measured in, in px. */
export interface BorderBox {
  width: number;
  height: number;
  /** `left`, `right`, `top` and `bottom` sit half of this inside the box. Default 1. */
  strokeWidth?: number;
}

export type Position = [x: number, y: number];

/** One side of a point, given the box's size along that axis and half the stroke. */
type Length = (size: number, inset: number) => number;

/** Also bounds how deep brackets can nest. */
const MAX_LENGTH = 500;
const TOKEN = /(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?(?:px|%)?|[a-z]*\(|[a-z]+|\S/gi;

const OPERATORS: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

/** Each with how many arguments it takes, where that is fixed. */
const FUNCTIONS: Partial<Record<string, [apply: (...values: number[]) => number, count?: number]>> =
  {
    '(': [Number, 1],
    'calc(': [Number, 1],
    'min(': [Math.min],
    'max(': [Math.max],
    // As in CSS, the least value wins over the greatest.
    'clamp(': [(least, value, most) => clamp(value, least, Math.max(least, most)), 3],
  };

/** Parses `"x, y"` once, by recursive descent, into a function of the box. */
function parsePoint(point: string): (box: BorderBox) => Position {
  if (typeof point !== 'string' || point.length > MAX_LENGTH)
    throw invalid('border', 'a point', `"x, y" in at most ${MAX_LENGTH} characters`, point);
  const tokens = [...point.matchAll(TOKEN)];
  let at = 0;
  let sides = ['left', 'right'];

  const peek = (): string => tokens[at]?.[0].toLowerCase() ?? '';

  function fail(expected: string): never {
    const place = (tokens[at]?.index ?? point.length) + 1;
    throw invalid('border', `character ${place} of a point`, expected, point);
  }

  function take(token: string): void {
    if (peek() !== token) fail(token ? `"${token}"` : 'its end');
    at++;
  }

  function operand(): Length {
    const token = peek();
    const amount = parseFloat(token);
    const [apply, count] = (token.endsWith('(') && FUNCTIONS[token]) || [];
    const isSignOrNumber = /^[+-]$|\d/.test(token);
    if (!apply && !sides.includes(token) && !isSignOrNumber)
      fail(`a length, ${sides.join(', ')}, calc(), min(), max() or clamp()`);
    at++;
    if (apply) {
      const args = [sum()];
      while (count ? args.length < count : peek() === ',') {
        take(',');
        args.push(sum());
      }
      take(')');
      return (size, inset) => apply(...args.map((arg) => arg(size, inset)));
    }
    if (token in OPERATORS) return combine(() => 0, token, operand());
    if (token === sides[0]) return (_, inset) => inset;
    if (token === sides[1]) return (size, inset) => size - inset;
    return token.endsWith('%') ? (size) => (size * amount) / 100 : () => amount;
  }

  function combine(left: Length, operator: string, right: Length): Length {
    return (size, inset) => OPERATORS[operator](left(size, inset), right(size, inset));
  }

  function chain(operators: string[], next: () => Length): Length {
    let result = next();
    while (operators.includes(peek())) result = combine(result, tokens[at++][0], next());
    return result;
  }

  function sum(): Length {
    return chain(['+', '-'], () => chain(['*', '/'], operand));
  }

  function side(end: string): Length {
    const start = at;
    const length = sum();
    // No sum of written numbers cancels these, so only a true division by zero fails here.
    if (!Number.isFinite(length(Math.PI, Math.LN2))) {
      at = start;
      fail('the start of a finite length');
    }
    take(end);
    // A divisor can still be zero at one size, as `50%` is in an empty box.
    return (size, inset) => (Number.isFinite(length(size, inset)) ? length(size, inset) : 0);
  }

  const x = side(',');
  sides = ['top', 'bottom'];
  const y = side('');
  return ({ width, height, strokeWidth = 1 }) => [
    x(width, strokeWidth / 2),
    y(height, strokeWidth / 2),
  ];
}

/** A fixed point has one end, and a point that morphs has two. */
export function parseEnds(point: BorderPoint): ((box: BorderBox) => Position)[] {
  return (typeof point === 'object' ? [point.from, point.to] : [point]).map(parsePoint);
}

/** Where a point such as `"calc(100% - 30px), top"` lies in a box, in px. */
export function resolvePoint(point: string, box: BorderBox): Position {
  const measures = { width: box?.width, height: box?.height, strokeWidth: box?.strokeWidth ?? 1 };
  for (const [name, value] of Object.entries(measures)) {
    if (!Number.isFinite(value) || value < 0)
      throw invalid('border', name, 'a number, 0 or more', value, 'INVALID_ARGUMENT');
  }
  return parsePoint(point)(measures);
}
