import * as own from '../../effects/rolls/roll-types.js';

export const MetaRollHalfChance: unique symbol = Symbol('MetaRollHalfChance');
export const MetaRollQuarterChance: unique symbol = Symbol('MetaRollQuarterChance');
export const MetaRollTenthChance: unique symbol = Symbol('MetaRollTenthChance');
export const MetaRollFiftiethChance: unique symbol = Symbol('MetaRollFiftiethChance');
export const MetaRollHundredthChance: unique symbol = Symbol('MetaRollHundredthChance');
export const MetaRollDoResetEachTick: unique symbol = Symbol('MetaRollDoResetEachTick');
export const MetaRollDontResetEachTick: unique symbol = Symbol('MetaRollDontResetEachTick');

export const RollTypes = {
  ...own.RollTypes,
  MonochromeFilter: 'MonochromeFilter',
  MetaRollHalfChance,
  MetaRollQuarterChance,
  MetaRollTenthChance,
  MetaRollFiftiethChance,
  MetaRollHundredthChance,
  MetaRollDoResetEachTick,
  MetaRollDontResetEachTick,
} as const;

type Expression = (amount: number) => string;

/** Each ends in a space, so that several can be joined. Amounts are whole numbers. */
function expression(express: Expression | undefined): (amount?: number) => string {
  return (amount = 0) => `${express?.(Math.trunc(amount) || 0)} `;
}

export const brightnessFilter = expression(own.EXPRESSIONS.BrightnessFilter);
export const contrastFilter = expression(own.EXPRESSIONS.ContrastFilter);
export const hueRotateFilter = expression(own.EXPRESSIONS.HueRotateFilter);
export const invertHueRotateFilter = expression(own.EXPRESSIONS.InvertHueRotateFilter);
export const saturateFilter = expression(own.EXPRESSIONS.SaturateFilter);
export const sepiaFilter = expression(own.EXPRESSIONS.SepiaFilter);
export const reflectTransform = expression(own.EXPRESSIONS.ReflectTransform);
export const rotateTransform = expression(own.EXPRESSIONS.RotateTransform);

/** The most colour that a monochrome roll leaves, in percent. */
const MONOCHROME_MAGNITUDE = 12;

export function getRollRandomStyleExpressionGeneratorMap(): Record<string, Expression> {
  const all = {
    ...own.EXPRESSIONS,
    MonochromeFilter: (left: number) => `grayscale(${100 - left}%)`,
  };
  return Object.fromEntries(
    Object.entries(all).map(([name, express]) => [name, expression(express)]),
  );
}

function forEachRoll<Value>(valueOf: (name: string) => Value): Record<string, Value> {
  const names = Object.values(RollTypes).filter((roll) => typeof roll === 'string');
  return Object.fromEntries(names.map((name) => [name, valueOf(name)]));
}

export function getRollRandomConstMap(): Record<string, number> {
  return {
    ...forEachRoll((name) => own.MAGNITUDES[name] ?? 0),
    MonochromeFilter: MONOCHROME_MAGNITUDE,
  };
}

export function getRollRandomNegativeMap(): Record<string, boolean> {
  return forEachRoll((name) => own.SIGNED.test(name));
}

export const isFilterRoll = (roll: unknown): boolean =>
  roll === RollTypes.MonochromeFilter || own.isFilterRoll(roll);
export const isTransformRoll = own.isTransformRoll;
export const isMetaRoll = (roll: unknown): roll is symbol => typeof roll === 'symbol';
