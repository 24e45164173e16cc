import fc from 'fast-check';
import { expect, test } from 'vitest';
import { breaches } from './breaches.js';
import { svgOf } from './cases.js';
import { useGallery } from './gallery.js';
import { ICON_SETS, iconsOf } from './icons.js';

const gallery = useGallery();

test.each(ICON_SETS)('the rule holds for 100 icons from %s', async (set) => {
  const [icons] = fc.sample(
    fc.shuffledSubarray(iconsOf(set), { minLength: 100, maxLength: 100 }),
    1,
  );
  const files = icons.map(({ body, viewBox }) => svgOf(body, viewBox, 64));
  expect(
    await breaches(
      gallery,
      icons.map(({ name }) => name),
      files,
      64,
      {},
    ),
  ).toEqual([]);
});
