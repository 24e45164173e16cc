import { expect, test } from 'vitest';
import {
  colorAt,
  colorsIn,
  flat,
  paint,
  photo,
  pictureOf,
  pixelsIn,
  write,
} from '../../../test/art/pictures.js';
import { limner } from '../../../test/support/node.js';
import { difference, meanColor } from '../../../test/support/pixels.js';
import { dither } from './effect.js';
import { blueNoiseThresholds, SIDE } from './thresholds.js';

const METHODS = ['floyd-steinberg', 'atkinson', 'ordered', 'blue-noise'];

test.each(METHODS)('%s keeps tones, in the palette alone', async (method) => {
  for (const tone of [0, 96, 128, 170, 255]) {
    const art = await paint(flat(tone), [dither({ method })]);
    // Atkinson's method drops a quarter of the error.
    expect(Math.abs(meanColor(art)[0] - tone)).toBeLessThan(method === 'atkinson' ? 16 : 3);
    expect([...colorsIn(art)].filter((color) => !/^(0,0,0|255,255,255),255$/.test(color))).toEqual(
      [],
    );
  }
});

test.each(METHODS)('%s mixes a colour that the palette lacks', async (method) => {
  const mean = meanColor(await paint(flat([200, 120, 60]), [dither({ method, palette: 'rgb' })]));
  expect(difference(mean, [200, 120, 60, 255])).toBeLessThan(method === 'atkinson' ? 16 : 6);
});

test("the user's own colours follow the tones, in any order", async () => {
  const art = await paint(
    pictureOf(100, 10, (x) => (x < 50 ? 0 : 255)),
    [dither({ palette: ['gold', 'navy'] })],
  );
  expect([colorAt(art, 9, 9), colorAt(art, 390, 9)]).toEqual([
    [0, 0, 128, 255],
    [255, 215, 0, 255],
  ]);
});

test('a palette from the picture has its colours, and no more than were asked for', async () => {
  const stripes = [
    [200, 30, 30],
    [20, 20, 90],
    [240, 240, 200],
  ];
  const source = pictureOf(120, 12, (x) => stripes[Math.floor(x / 40)]);
  const art = await paint(source, [dither({ palette: 'picture', columns: 120 })], { width: 120 });
  expect(colorsIn(art)).toEqual(new Set(stripes.map((color) => `${color},255`)));
  expect(colorsIn(await paint(photo(), [dither({ palette: 'picture', colors: 5 })])).size).toBe(5);
});

test.each([
  [{ pixelSize: 20 }, 5],
  [{ columns: 50 }, 8],
])('%j gives square pixels of %d px at a width of 400', async (options, side) => {
  const art = await paint(flat(128), [dither({ method: 'ordered', ...options })]);
  const board = (x, y) => (Math.floor(x / side) + Math.floor(y / side)) % 2;
  const wanted = await pixelsIn(
    await pictureOf(art.width, art.height, (x, y) => (board(x, y) ? 255 : 0)),
  );
  expect(difference(art.data, wanted.data)).toBe(0);
});

test('blue noise has each threshold once, and keeps its first points apart', () => {
  const thresholds = blueNoiseThresholds(1);
  expect(new Set(thresholds).size).toBe(SIDE * SIDE);
  const touching = [...thresholds].filter(
    (value, at) => value < 0.1 && (thresholds[at + 1] < 0.1 || thresholds[at + SIDE] < 0.1),
  );
  expect(touching).toEqual([]);
});

test('the SVG has the same pixels, and transparent parts stay so', async () => {
  const source = await pictureOf(100, 50, (x, y) => [x * 2, y * 5, 99, x < 80 ? 255 : 0]);
  const steps = [dither({ palette: 'pico-8', columns: 100 })];
  const art = await paint(source, steps);
  const svg = await write(source, steps, 'svg', { width: 400 });
  expect([
    difference((await pixelsIn(Buffer.from(svg))).data, art.data),
    colorAt(art, 390, 9)[3],
  ]).toEqual([0, 0]);
});

test('the command line has it', async () => {
  const { bytes } = await limner(
    'render - --format png --width 400 --step dither:palette=cga'.split(' '),
    { input: photo() },
  );
  expect(
    difference(
      (await pixelsIn(bytes)).data,
      (await paint(photo(), [dither({ palette: 'cga' })])).data,
    ),
  ).toBe(0);
});
