import { clamp } from '../../core/clamp.js';

/** CSS px in one of each unit. Those that follow the font take the default size, 16 px. */
const PIXELS: Partial<Record<string, number>> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 4 / 3,
  pc: 16,
  em: 16,
  rem: 16,
  ex: 8,
};

export const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;

/** Browsers hold SVG's numbers in single precision. */
const MAX_NUMBER = 3.4e38;

/** Holds a number to the range that a browser does, so that no sum, product or quotient overflows. What is too small becomes 0. */
export function inRange(value: number): number {
  return clamp(Math.fround(value) && value, -MAX_NUMBER, MAX_NUMBER);
}

/** Every number in a list, however it is separated. */
export function numbersIn(text: string | null | undefined): number[] {
  return text?.match(NUMBER)?.map((number) => inRange(+number)) ?? [];
}

/** A length in user units, where `whole` is 100%. `NaN` if it is missing or is not a length. */
export function toPixels(length: string | null | undefined, whole = NaN): number {
  const text = length ?? '';
  if (text && Number.isFinite(+text)) return inRange(+text);
  const unit = text.replace(NUMBER, '').trim().toLowerCase();
  return inRange(parseFloat(text) * (unit === '%' ? whole / 100 : (PIXELS[unit] ?? NaN)));
}

/** Keeps markup short, and the same from one engine to the next. */
export function rounded(value: number, digits = 7): number {
  return +(+value.toFixed(9)).toPrecision(digits);
}
