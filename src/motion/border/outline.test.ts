import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outline } from './outline.js';

const square = [
  [0, 0],
  [100, 0],
  [100, 100],
  [0, 100],
];

test('corners are arcs, and an open path keeps its ends', () => {
  expect(outline(square, 0, true)).toBe('M0 0L100 0L100 100L0 100Z');
  expect(outline(square, [0, 10], true)).toBe('M0 0L90 0A10 10 0 0 1 100 10L100 100L0 100Z');
  expect(outline(square.slice(0, 3).reverse(), 10, false)).toBe(
    'M100 100L100 10A10 10 0 0 0 90 0L0 0',
  );
});

test('radii that do not fit shrink until they meet', () => {
  expect(outline(square, 999, true)).toBe(outline(square, 50, true));
});

test('repeated points, straight runs and spikes give only finite numbers', () => {
  const point = fc.tuple(fc.nat(2), fc.nat(2)).map(([x, y]) => [x * 50, y * 50]);
  fc.assert(
    fc.property(fc.array(point, { minLength: 2 }), fc.nat(200), fc.boolean(), (...args) => {
      expect(outline(...args)).toMatch(/^[MLAZ\d .-]+$/);
    }),
  );
});
