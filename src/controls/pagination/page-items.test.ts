import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pageItems } from './page-items.js';

const ANCHORS = { firstPage: { show: true }, lastPage: { show: true } };
const drawn = (...args) =>
  pageItems(...args)
    .map(({ label, current }) => (current ? `[${label}]` : label))
    .join(' ');

test.each([
  [5, 10, {}, 'Previous … 4 [5] 6 … Next'],
  [-3, 10, {}, 'Previous [1] 2 3 4 … Next'],
  [99, 10, {}, 'Previous … 7 8 9 [10] Next'],
  [4, 20, ANCHORS, 'Previous 1 2 3 [4] 5 … 20 Next'],
  [5, 20, ANCHORS, 'Previous 1 … 4 [5] 6 … 20 Next'],
  [5, 20, { pages: { show: false }, prev: { label: '<' }, next: { show: false } }, '< [5]'],
  [5, 20, { ellipsis: { show: 'after', label: '~' } }, 'Previous 4 [5] 6 ~ Next'],
  [1, 0, {}, ''],
])('page %i of %i with %j', (page, total, options, expected) => {
  expect(drawn(page, total, options)).toBe(expected);
});

test('on every page, the slots are as many, in order, and each gap is worth its ellipsis', () => {
  const shown = fc.record({ show: fc.boolean() });
  const anyOptions = fc.record({
    ellipsis: fc.record({ show: fc.constantFrom('both', 'before', 'after', 'none') }),
    pages: fc.record({ show: fc.boolean(), count: fc.integer({ min: 1, max: 8 }) }),
    firstPage: shown,
    lastPage: shown,
  });
  const anyTotal = fc.oneof(fc.integer({ min: 1, max: 25 }), fc.constant(Number.MAX_SAFE_INTEGER));
  fc.assert(
    fc.property(anyTotal, fc.nat(30), fc.boolean(), anyOptions, (total, step, fromEnd, options) => {
      const page = fromEnd ? total - step : step;
      const items = pageItems(page, total, options);
      expect(items).toHaveLength(pageItems(1, total, options).length);
      const current = Math.min(total, Math.max(1, page));
      expect(items.filter((item) => item.current).map(({ value }) => value)).toEqual([current]);
      expect([items[0].disabled, items.at(-1).disabled]).toEqual([
        current === 1,
        current === total,
      ]);
      const slots = items.slice(1, -1);
      slots.forEach(({ type, value }, at) => {
        const [before, after] = [slots[at - 1]?.value ?? 0, slots[at + 1]?.value ?? total + 1];
        expect(before < value && value < after).toBe(true);
        if (type !== 'ellipsis') return;
        expect(slots[at + 1]?.type).not.toBe('ellipsis');
        expect(after - before - 1).toBeGreaterThan(1);
      });
      if (options.firstPage.show) expect(slots[0].value).toBe(1);
      if (options.lastPage.show) expect(slots.at(-1).value).toBe(total);
    }),
    { numRuns: 2000 },
  );
});

test('wrong input is named', () => {
  expect(() => pageItems('two', 5)).toThrow('currentPage must be a number, got "two"');
  expect(() => pageItems(1, 2.5)).toThrow('totalPages must be a whole number');
  expect(() => pageItems(1, 5, { ellipsis: { show: true } })).toThrow(
    'ellipsis.show must be one of both, before, after, none, got true',
  );
});
