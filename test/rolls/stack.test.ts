import { expect, test } from 'vitest';
import { delayOf } from '../../src/effects/rolls/delay.js';
import { rollStack, RollTypes } from '../../src/effects/rolls/index.js';
import { rollPass } from '../../src/effects/rolls/stack.js';

const many = (count, roll) => Array.from({ length: count }, (_, seed) => roll(seed));
const rolled = (rolls, count = 500, options = {}) =>
  many(count, (seed) => rollStack(rolls, { seed, ...options }));
const span = (values) => [Math.min(...values), Math.max(...values)];
const amounts = (styles) => styles.map(({ filter }) => parseFloat(filter.split('(')[1]));

test.each([
  ['BrightnessFilter', 92, 108],
  ['ContrastFilter', 92, 108],
  ['SaturateFilter', 92, 108],
  ['HueRotateFilter', -8, 8],
  ['SepiaFilter', 0, 8],
])('%s runs from %d to %d', (roll, min, max) => {
  const [least, most] = span(amounts(rolled(roll)));
  expect([Math.floor(least), Math.ceil(most)]).toEqual([min, max]);
});

test('transforms are flips and quarter turns, and noise keeps within its bounds', () => {
  const kinds = (roll) => [...new Set(rolled(roll).map(({ transform }) => transform))].sort();
  expect(kinds('RotateTransform')).toEqual(['rotate(180deg)', 'rotate(270deg)', 'rotate(90deg)']);
  expect(kinds('ReflectTransform')).toEqual(['scale(-1, -1)', 'scale(-1, 1)', 'scale(1, -1)']);
  const noises = rolled('NoiseFilter', 2000, { maxBlur: 2, maxOpacity: 0.1, maxSaturation: 0 }).map(
    ({ noise }) => noise,
  );
  expect(
    ['blur', 'opacity', 'saturation'].map((name) => span(noises.map((noise) => noise[name]))[1]),
  ).toEqual([1.99, 0.09, 0]);
});

test.each([
  ['Half', 1 / 2],
  ['Quarter', 1 / 4],
  ['Tenth', 1 / 10],
  ['Fiftieth', 1 / 50],
  ['Hundredth', 1 / 100],
])('MetaRoll%sChance gives each roll after it a chance of %d, until the next', (name, chance) => {
  const count = 20_000;
  const styles = rolled(
    [
      'ContrastFilter',
      `MetaRoll${name}Chance`,
      'SepiaFilter',
      'NoiseFilter',
      'MetaRollHalfChance',
      'RotateTransform',
    ],
    count,
  );
  function expectShare(wanted, has) {
    const deviation = Math.sqrt((wanted * (1 - wanted)) / count);
    expect(Math.abs(styles.filter(has).length / count - wanted)).toBeLessThanOrEqual(4 * deviation);
  }
  expectShare(1, ({ filter }) => filter.includes('contrast'));
  expectShare(chance, ({ filter }) => filter.includes('sepia'));
  expectShare(chance, ({ noise }) => noise);
  expectShare(chance ** 2, ({ filter, noise }) => noise && filter.includes('sepia'));
  expectShare(1 / 2, ({ transform }) => transform !== 'none');
});

test('the last chance carries into the next tick only when asked', () => {
  const carry = (...metas) => rollPass([...metas, 'MetaRollTenthChance'], {}, 1)[1];
  expect([
    carry(),
    carry('MetaRollDontResetEachTick'),
    carry('MetaRollDontResetEachTick', 'MetaRollDoResetEachTick'),
  ]).toEqual([1, 0.1, 1]);
});

test('lists, nulls, functions and JSON all give the same rolls', () => {
  const plain = [RollTypes.SepiaFilter, RollTypes.MetaRollHalfChance, RollTypes.NoiseFilter];
  const nested = [
    null,
    [() => plain[0]],
    () => [plain[1], () => null],
    ({ currentMetaRollChance }) => (currentMetaRollChance === 0.5 ? plain[2] : null),
  ];
  expect(rolled(nested)).toEqual(rolled(plain));
  expect(rolled(JSON.parse(JSON.stringify(plain)))).toEqual(rolled(plain));
  expect(rollStack(null)).toEqual({ filter: 'none', transform: 'none', noise: null });
});

const endless = () => endless;
test.each([
  ['SparkleFilter', 'got "SparkleFilter"'],
  ['constructor', 'got "constructor"'],
  [[7], 'a type, a list, null or a function, got 7'],
  [
    ['MetaRollHundredthChance', 'HueRotateFilter', () => 'InvertHueRotateFilter'],
    'second kind of hue roll',
  ],
  [endless, 'at most 32 deep'],
])('%j is refused', (rolls, message) => {
  expect(() => rollStack(rolls, { seed: 1 })).toThrow(message);
});

test('hooks add rolls of your own, and adjust those that are built in', () => {
  const hooks = {
    rollRandomConstMap: { Blur: 3, Tilt: 2, Never: 0, SepiaFilter: 0 },
    rollRandomNegativeMap: { Tilt: true },
    rollRandomStyleExpressionGeneratorMap: {
      Blur: (px) => `blur(${px}px) `,
      Tilt: (deg) => `rotate(${deg}deg)`,
    },
    isFilterRoll: (roll) => roll === 'Blur',
    isTransformRoll: (roll) => roll === 'Tilt',
    isMetaRoll: (roll) => roll === 'Never',
  };
  const styles = rolled(['Blur', 'SepiaFilter', 'Tilt', 'Never', 'NoiseFilter'], 500, hooks);
  expect(span(amounts(styles)).map(Math.round)).toEqual([0, 3]);
  expect(styles.every(({ filter, noise }) => filter.endsWith('px) sepia(0%)') && !noise)).toBe(
    true,
  );
  expect(styles.some(({ transform }) => transform.startsWith('rotate(-'))).toBe(true);
});

test('a delay is shortened by up to its confusion', () => {
  const delays = (options) => span(many(2000, (seed) => +delayOf(options, seed).toFixed(1)));
  expect(delays({})).toEqual([6.4, 8]);
  expect(delays({ delayTime: () => 2, delayTimeConfusionPercentage: () => 0.5 })).toEqual([1, 2]);
  expect(delays({ getConfusedDelayTime: (delay, confusion) => delay + confusion })).toEqual([
    8.2, 8.2,
  ]);
  expect(() => delayOf({ delayTime: () => NaN }, 1)).toThrow('the result of delayTime');
});
