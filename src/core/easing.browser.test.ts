import fc from 'fast-check';
import { expect, test } from 'vitest';
import { easingRule, toEasingFunction } from './easing.js';

function inBrowser(easing, time) {
  const effect = new KeyframeEffect(null, null, { duration: 1, easing });
  new Animation(effect).currentTime = time;
  return effect.getComputedTiming().progress;
}

const percent = (min, max) => fc.integer({ min, max }).map((value) => value / 100);
const stop = fc
  .tuple(percent(-50, 150), fc.array(fc.nat(100), { maxLength: 2 }))
  .map(([value, places]) => [value, ...places.map((place) => `${place}%`)].join(' '));
const cssEasing = fc.oneof(
  fc.constantFrom('ease', 'ease-in', 'EASE-OUT', 'ease-in-out', 'step-start', 'step-end'),
  fc
    .tuple(percent(0, 100), percent(-100, 200), percent(0, 100), percent(-100, 200))
    .map((args) => `cubic-bezier(${args.join(', ')})`),
  fc
    .tuple(
      fc.integer({ min: 2, max: 9 }),
      fc.constantFrom('start', 'end', 'jump-both', 'jump-none', 'jump-start'),
    )
    .map((args) => `steps(${args})`),
  fc.array(stop, { minLength: 2, maxLength: 6 }).map((stops) => `linear(${stops})`),
);

test('a CSS easing gives what the browser gives', () => {
  fc.assert(
    fc.property(cssEasing, percent(1, 98), (easing, near) => {
      const time = near + 0.0037;
      expect(easingRule.accepts(easing)).toBe(true);
      expect(toEasingFunction(easing)(time)).toBeCloseTo(inBrowser(easing, time), 2);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  'linear',
  'easeIn',
  'easeOut',
  'easeInOut',
  'easeInBack',
  'easeOutBounce',
  'easeOutElastic',
])('%s runs from 0 to 1 without a jump', (name) => {
  const values = Array.from({ length: 1001 }, (_, step) => toEasingFunction(name)(step / 1000));
  expect([values[0], values[1000]]).toEqual([0, 1]);
  expect(
    Math.max(...values.slice(1).map((value, step) => Math.abs(value - values[step]))),
  ).toBeLessThan(0.02);
});

test('stops that are all but at one place give a number', () => {
  expect(toEasingFunction('linear(0, 1 1e-320%)')(0.5)).toBe(1);
});

test.each([
  '',
  'bouncy',
  'constructor',
  'steps(0)',
  'steps(1, jump-none)',
  'cubic-bezier(2,0,0,1)',
  'cubic-bezier(0,,0,1)',
  'linear(1)',
  'linear(0, a)',
  'linear(1e308, -1e308)',
  3,
])('%j is refused', (easing) => {
  expect(easingRule.accepts(easing)).toBe(false);
});
