import { expect, test } from 'vitest';
import { resolveSteps } from '../../src/effects/distort/steps.js';

const even = (...filters) => resolveSteps(...filters)[0];

test('missing fields come from defaultFilter, except disable', () => {
  expect(even()).toEqual({
    baseFrequency: 0.015,
    numOctaves: 3,
    scale: 5,
    disable: false,
    resetSeed: false,
  });
  const base = { scale: 9, disable: true, steps: 3 };
  expect(even(base)).toMatchObject(base);
  expect(even(base, { numOctaves: 1, scale: undefined })).toMatchObject({
    scale: 9,
    numOctaves: 1,
    steps: 3,
    disable: false,
  });
});

test.each([{ steps: 2 }, { animationJitter: 5 }, { alternate: true }])(
  '%o implies 400 ms',
  (filter) => {
    expect(even(filter).animationInterval).toBe(400);
    expect(even({ ...filter, animationInterval: 90 }).animationInterval).toBe(90);
  },
);

test.each([
  ['static', undefined, 0, false],
  ['endless', 50, 0, false],
  ['loop', 50, 5, false],
  ['alternating endless', 50, 0, true],
  ['alternating loop', 50, 5, true],
])('the animation %s, bare or as a field', (animation, animationInterval, steps, alternate) => {
  for (const filter of [animation, { animation }])
    expect(even({ animationInterval: 50 }, filter)).toMatchObject({
      animationInterval,
      steps,
      alternate,
    });
});

test('odd steps take the fields of alternate, or those of defaultFilter', () => {
  const odd = (alternate) => resolveSteps({ scale: 2 }, { scale: 8, numOctaves: 1, alternate })[1];
  expect(odd({ scale: 4 })).toMatchObject({ scale: 4, numOctaves: 1, animationInterval: 400 });
  expect(odd(true)).toMatchObject({ scale: 2, numOctaves: 3, animationInterval: 400 });
  expect(odd(false)).toMatchObject({ scale: 8, numOctaves: 1 });
});
