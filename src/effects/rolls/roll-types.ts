/** Every built-in roll. Each is its own name, so a stack survives JSON. */
export const RollTypes = {
  BrightnessFilter: 'BrightnessFilter',
  ContrastFilter: 'ContrastFilter',
  HueRotateFilter: 'HueRotateFilter',
  InvertHueRotateFilter: 'InvertHueRotateFilter',
  NoiseFilter: 'NoiseFilter',
  SaturateFilter: 'SaturateFilter',
  SepiaFilter: 'SepiaFilter',
  ReflectTransform: 'ReflectTransform',
  RotateTransform: 'RotateTransform',
  MetaRollHalfChance: 'MetaRollHalfChance',
  MetaRollQuarterChance: 'MetaRollQuarterChance',
  MetaRollTenthChance: 'MetaRollTenthChance',
  MetaRollFiftiethChance: 'MetaRollFiftiethChance',
  MetaRollHundredthChance: 'MetaRollHundredthChance',
  MetaRollDoResetEachTick: 'MetaRollDoResetEachTick',
  MetaRollDontResetEachTick: 'MetaRollDontResetEachTick',
} as const;

export type RollType = keyof typeof RollTypes;

export const CHANCES: Partial<Record<string, number>> = {
  MetaRollHalfChance: 1 / 2,
  MetaRollQuarterChance: 1 / 4,
  MetaRollTenthChance: 1 / 10,
  MetaRollFiftiethChance: 1 / 50,
  MetaRollHundredthChance: 1 / 100,
};

export const MAGNITUDES: Partial<Record<string, number>> = {
  BrightnessFilter: 8,
  ContrastFilter: 8,
  HueRotateFilter: 8,
  SaturateFilter: 8,
  SepiaFilter: 8,
  // These two choose among three ways, by the whole part of the amount.
  ReflectTransform: 3,
  RotateTransform: 3,
};

export const SIGNED = /^(Brightness|Contrast|HueRotate|Saturate)Filter$/;

const percent = (name: string, amount: number): string => `${name}(${+amount.toFixed(2)}%)`;
const oneOfThree = (amount: number): number => Math.floor(Math.abs(amount)) % 3;

export const EXPRESSIONS: Partial<Record<string, (amount: number) => string>> = {
  BrightnessFilter: (amount) => percent('brightness', Math.max(0, 100 + amount)),
  ContrastFilter: (amount) => percent('contrast', Math.max(0, 100 + amount)),
  SaturateFilter: (amount) => percent('saturate', Math.max(0, 100 + amount)),
  SepiaFilter: (amount) => percent('sepia', Math.abs(amount)),
  HueRotateFilter: (amount) => `hue-rotate(${amount}deg)`,
  InvertHueRotateFilter: () => 'hue-rotate(180deg) invert(1)',
  ReflectTransform: (amount) => `scale(${['-1, 1', '1, -1', '-1, -1'][oneOfThree(amount)]})`,
  RotateTransform: (amount) => `rotate(${90 + 90 * oneOfThree(amount)}deg)`,
};

function builtIn(roll: unknown, kind: RegExp): boolean {
  return typeof roll === 'string' && Object.hasOwn(RollTypes, roll) && kind.test(roll);
}

export const isFilterRoll = (roll: unknown): boolean => builtIn(roll, /Filter$/);
export const isTransformRoll = (roll: unknown): boolean => builtIn(roll, /Transform$/);
export const isMetaRoll = (roll: unknown): boolean => builtIn(roll, /^Meta/);
