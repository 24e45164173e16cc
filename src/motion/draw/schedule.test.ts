import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lookDefaults, lookRules } from './options.js';
import { schedule } from './schedule.js';

const at = (x, length = 1) => ({ length, points: () => [{ x, y: 0 }] });
const starts = (subjects, look) =>
  schedule(subjects, { ...lookDefaults, seed: 1, ...look }, 1000).map(([start]) =>
    Math.round(start * 1000),
  );

test('however many shapes there are, each has time within the whole, from its start to its end', () => {
  const subjects = fc.array(fc.tuple(fc.nat(500), fc.nat(90)), {
    minLength: 1,
    maxLength: 300,
    size: 'max',
  });
  fc.assert(
    fc.property(
      subjects,
      fc.constantFrom(...lookRules.type.choices),
      fc.nat(500),
      fc.nat(3000),
      (places, type, staggerDelay, time) => {
        const spans = schedule(
          places.map((place) => at(...place)),
          { type, staggerDelay, seed: 1 },
          time,
        );
        expect(spans.every(([start, end]) => start >= 0 && start < end && end <= 1)).toBe(true);
        expect(Math.min(...spans.map(([start]) => start))).toBe(0);
        expect(Math.max(...spans.map(([, end]) => end))).toBeCloseTo(1);
      },
    ),
  );
});

test.each([
  ['sync', [0, 0, 0, 0]],
  ['delayed', [0, 111, 222, 333]],
  ['stagger', [0, 50, 100, 150]],
  ['oneByOne', [0, 100, 300, 600]],
  ['fromCenter', [150, 0, 150, 75]],
  ['converge', [0, 150, 0, 75]],
  ['wave', [150, 75, 0, 38]],
])('%s', (type, wanted) => {
  expect(starts([at(100, 1), at(50, 2), at(0, 3), at(25, 4)], { type })).toEqual(wanted);
});

test('randomOrder shuffles the turns of stagger, by its seed', () => {
  const subjects = Array.from({ length: 9 }, () => at(0));
  const order = starts(subjects, { type: 'randomOrder' });
  expect(order.toSorted((a, b) => a - b)).toEqual(starts(subjects, { type: 'stagger' }));
  expect(starts(subjects, { type: 'randomOrder' })).toEqual(order);
  expect(starts(subjects, { type: 'randomOrder', seed: 2 })).not.toEqual(order);
});
