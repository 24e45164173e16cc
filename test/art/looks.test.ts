import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { looks } from '../../src/art/index.js';
import { renderArt } from '../../src/node/art/render.js';
import { picturePath } from '../support/node.js';
import { brightness, difference } from '../support/pixels.js';
import { paint, photo, pictureOf, pixelsIn } from './pictures.js';
import { readCells, terminalError } from './terminal.js';
import { compareTones, exposures } from './tones.js';

const names = Object.keys(looks);

describe.each(['coffee', 'cat', 'rocket'])('%s', (name) => {
  test.each(['good', 'dim', 'pale'])(
    "vivid keeps the good photo's tones from a %s copy",
    async (exposure) => {
      const copy = (await exposures(photo(name)))[exposure];
      const { kept, correlation } = await compareTones(
        await renderArt(copy, { width: 800 }),
        photo(name),
      );
      expect(kept).toBeGreaterThanOrEqual(0.7);
      expect(correlation).toBeGreaterThanOrEqual(0.97);
    },
  );

  test('blocks in a terminal is truer than half blocks, and within 2.6 of 255', async () => {
    const text = async (options) =>
      Buffer.from(
        await renderArt(photo(name), { format: 'ans', width: 120, ...options }),
      ).toString();
    const blocks = await text({ look: 'blocks' });
    const halves = await text({
      steps: [{ effect: 'letters', options: { characterSet: 'half-blocks' } }],
    });
    expect(new Set(readCells(blocks).map(({ length }) => length))).toEqual(new Set([120]));
    const error = await terminalError(blocks, photo(name), 3);
    expect(error).toBeLessThan(2.6);
    expect(error).toBeLessThan(await terminalError(halves, photo(name), 3));
  });
});

const copies = Promise.all(
  [700, 4400].map((width) => sharp(photo()).resize(width).jpeg({ quality: 95 }).toBuffer()),
);

test.each(names)('%s is the same from a 700 px and a 4,400 px copy', async (look) => {
  const files = await Promise.all(
    (await copies).map((copy) => renderArt(copy, { look, width: 800 })),
  );
  const [small, large] = await Promise.all(files.map((file) => pixelsIn(file)));
  expect([small.width, Math.abs(small.height - large.height) <= 1]).toEqual([large.width, true]);
  // The least change of tone can swap a glyph or a dithered pixel, so a few cells are taken together.
  const [a, b] = await Promise.all(files.map((file) => pixelsIn(file, { width: 48, height: 32 })));
  expect(difference(a.data, b.data)).toBeLessThan(3);
});

test('there are at least twelve looks, and no two are alike', async () => {
  const all = await Promise.all(names.map((look) => paint(photo(), undefined, { look })));
  const alike = names.flatMap((name, index) =>
    names
      .slice(0, index)
      .filter((_, other) => difference(all[index].data, all[other].data) < 8)
      .map((other) => `${name} ${other}`),
  );
  expect([names.length >= 12, alike]).toEqual([true, []]);
});

test.each(names)('%s shows a black disc on nothing', async (look) => {
  const art = await paint(picturePath('forms/black-on-transparent.png'), undefined, { look });
  const patch = (left, top) => {
    const rows = Array.from({ length: 40 }, (_, y) => ((top + y) * art.width + left) * 4);
    return rows.flatMap((start) => [...art.data.subarray(start, start + 160)]);
  };
  expect(difference(patch(0, 0), patch(180, (art.height >> 1) - 20))).toBeGreaterThan(20);
});

test.each(names)('%s makes art of a thin banner, a thin column and one pixel', async (look) => {
  const banner = await paint(
    pictureOf(5000, 7, (x) => (x < 2500 ? 20 : 240)),
    undefined,
    { look, width: 800 },
  );
  expect(brightness(banner, 450, 0, 150, banner.height)).toBeGreaterThan(
    brightness(banner, 200, 0, 150, banner.height) + 30,
  );
  const column = await paint(
    pictureOf(3, 60, (_, y) => y * 4),
    undefined,
    { look, width: 60 },
  );
  expect([column.width, column.height]).toEqual([60, 1200]);
  expect(
    (
      await paint(
        pictureOf(1, 1, () => 128),
        undefined,
        { look, width: 1 },
      )
    ).width,
  ).toBe(1);
});
