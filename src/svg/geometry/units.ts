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

/** Every number in a list, however it is separated. */
export function numbersIn(text: string | null | undefined): number[] {
  return text?.match(NUMBER)?.map(Number) ?? [];
}

/** A length in user units, where `whole` is 100%. `NaN` if it is missing or is not a length. */
export function toPixels(length: string | null | undefined, whole = NaN): number {
  const text = length ?? '';
  if (text && Number.isFinite(+text)) return +text;
  const unit = text.replace(NUMBER, '').trim().toLowerCase();
  return parseFloat(text) * (unit === '%' ? whole / 100 : (PIXELS[unit] ?? NaN));
}

/** Keeps markup short, and the same from one engine to the next. */
export function rounded(value: number, digits = 7): number {
  return +(+value.toFixed(9)).toPrecision(digits);
}
