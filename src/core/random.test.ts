import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from './random.js';

const take = (random, length) => Array.from({ length }, random);

test('a seed repeats, as a number or as text, and its streams differ', () => {
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const series = take(createRandom(seed, 'a'), 8);
      expect(take(createRandom(`${seed}`, 'a'), 8)).toEqual(series);
      expect(take(createRandom(seed, 'b'), 8)).not.toEqual(series);
      expect(take(createRandom(seed + 1, 'a'), 8)).not.toEqual(series);
    }),
  );
});

test('values spread evenly over [0, 1), along a series and across seeds', () => {
  const along = take(createRandom(1, 'a'), 20_000);
  const across = along.map((_, seed) => createRandom(seed, 'a')());
  for (const values of [along, across]) {
    const tenths = new Array(10).fill(0);
    for (const value of values) tenths[Math.floor(value * 10)]++;
    expect(tenths).toHaveLength(10);
    for (const count of tenths) expect(Math.abs(count - 2000)).toBeLessThan(160);
  }
});

test('the series of a seed never changes, since users store seeds', () => {
  expect(take(createRandom(3, 'hue'), 3)).toMatchInlineSnapshot(`
    [
      0.9251920015085489,
      0.5866392464376986,
      0.44343824847601354,
    ]
  `);
});
