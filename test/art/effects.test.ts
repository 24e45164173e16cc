import { describe, expect, test } from 'vitest';
import { adjust, clouds, distort, halftone, rolls } from '../../src/art/index.js';
import { applyColorFilter } from '../../src/effects/rolls/color-filter.js';
import { renderClouds, renderRoll } from '../../src/node/index.js';
import { createCanvas } from '@napi-rs/canvas';
import { brightness, difference, meanColor } from '../support/pixels.js';
import { colorAt, colorsIn, flat, paint, photo, pictureOf, pixelsIn, write } from './pictures.js';

const plainly = (options) => adjust({ autoLevels: 0, ...options });
const one = async (color, step) => colorAt(await paint(flat(color), [step], { width: 12 }), 6, 4);

describe('adjust', () => {
  test('stretches a dim or pale picture from black to white', async () => {
    for (const [from, to] of [
      [10, 70],
      [170, 240],
    ]) {
      const ramp = pictureOf(400, 20, (x) => from + ((to - from) * x) / 399);
      const art = await paint(ramp, [adjust()]);
      expect([colorAt(art, 0, 9)[0] < 6, colorAt(art, 399, 9)[0] > 249]).toEqual([true, true]);
    }
  });

  test("leaves a flat picture alone, and a logo's colours", async () => {
    expect(await one([200, 40, 40], adjust())).toEqual([200, 40, 40, 255]);
    const logo = pictureOf(400, 100, (x) =>
      x < 100 ? [150, 200, 80] : x < 200 ? [255, 160, 90] : 255,
    );
    expect(colorAt(await paint(logo, [adjust()]), 50, 50)).toEqual([150, 200, 80, 255]);
  });

  test.each([
    [{}, [100, 150, 200], [100, 150, 200]],
    // Twice the light of 128 is 176 in sRGB.
    [{ exposure: 1 }, 128, [176, 176, 176]],
    [{ gamma: 2 }, 64, [128, 128, 128]],
    [{ contrast: -1 }, 10, [128, 128, 128]],
    [{ contrast: 1 / 3 }, 85, [51, 51, 51]],
    [{ saturation: 0 }, [255, 0, 0], [54, 54, 54]],
    [{ gradientMap: ['navy', '#ff0'] }, 0, [0, 0, 128]],
    [{ gradientMap: ['navy', 'red', '#ff0'] }, 255, [255, 255, 0]],
    [{ gradientMap: ['#000', '#f00'], gradientAmount: 0.5 }, 255, [255, 128, 128]],
  ])('%j turns %j into %j', async (options, from, to) => {
    expect(await one(from, plainly(options))).toEqual([...to, 255]);
  });

  test.each([
    [0, 0, 99],
    [0.5, 150, 249],
    [0.4, 110, 209],
    [1, 300, 399],
  ])('a square crop round %d holds columns %d to %d', async (focusX, first, last) => {
    const ruler = pictureOf(400, 100, (x) => [x >> 1, x % 2, 0]);
    const art = await paint(ruler, [plainly({ aspect: 1, focusX })], { width: 100 });
    const column = (x) => colorAt(art, x, 50)[0] * 2 + colorAt(art, x, 50)[1];
    expect([art.height, column(0), column(99)]).toEqual([100, first, last]);
  });

  test('clarity deepens both sides of an edge, and nothing far from it', async () => {
    const art = await paint(
      pictureOf(400, 50, (x) => (x < 200 ? 100 : 160)),
      [plainly({ clarity: 1 })],
    );
    const [far, dark, light, farLight] = [20, 197, 202, 380].map((x) => colorAt(art, x, 25)[0]);
    expect([far, dark < 85, light > 175, farLight]).toEqual([100, true, true, 160]);
  });

  test('a vignette darkens corners only, and grain follows the seed', async () => {
    const art = await paint(flat(200), [plainly({ vignette: 1 })]);
    expect([colorAt(art, 200, 133)[0], colorAt(art, 0, 0)[0] < 20]).toEqual([200, true]);
    const [a, again, b] = await Promise.all(
      [1, 1, 2].map((seed) => paint(flat(128), [plainly({ grain: 0.5 })], { seed })),
    );
    expect([difference(a.data, again.data), difference(a.data, b.data) > 4]).toEqual([0, true]);
    expect(meanColor(a)[0]).toBeCloseTo(128, 0);
  });
});

describe('halftone', () => {
  test.each(['dots', 'lines'])(
    '%s cover as much paper as the tone asks, with smooth edges',
    async (shape) => {
      for (const tone of [0, 30, 80, 128, 200, 240, 255]) {
        const art = await paint(flat(tone), [halftone({ shape, columns: 30 })]);
        expect(Math.abs(meanColor(art)[0] - tone)).toBeLessThan(6);
        if (tone % 255) expect(colorsIn(art).size).toBeGreaterThan(8);
      }
    },
  );

  test('columns counts the lines across, and angle turns them', async () => {
    const art = await paint(flat(128), [halftone({ shape: 'lines', columns: 20, angle: 90 })]);
    const inked = Array.from({ length: 400 }, (_, x) => colorAt(art, x, 7)[0] < 128);
    expect(inked.filter((isInk, x) => isInk && !inked.at(x - 1))).toHaveLength(20);
    expect(inked.map((_, x) => colorAt(art, x, 200)[0] < 128)).toEqual(inked);
  });

  test.each([
    [[230, 60, 50]],
    [[90, 160, 90]],
    [[120, 120, 120]],
    [[240, 200, 160]],
    [[30, 30, 30]],
  ])('CMYK mixes %j', async (color) => {
    const mean = meanColor(await paint(flat(color), [halftone({ inks: 'cmyk', columns: 40 })]));
    expect(difference(mean.slice(0, 3), color)).toBeLessThan(12);
  });

  test('light ink on dark paper shows the light parts, and transparent paper stays so', async () => {
    const halves = pictureOf(120, 80, (x) => (x < 60 ? 0 : 255));
    const art = await paint(halves, [halftone({ inks: ['#0f0'], paper: '#000' })]);
    expect([colorAt(art, 50, 50), colorAt(art, 350, 50)]).toEqual([
      [0, 0, 0, 255],
      [0, 255, 0, 255],
    ]);
    const bare = await paint(halves, [halftone({ paper: 'transparent' })]);
    expect([colorAt(bare, 50, 50), colorAt(bare, 350, 50)[3]]).toEqual([[0, 0, 0, 255], 0]);
  });

  test.each([{}, { shape: 'lines' }, { inks: 'cmyk' }])(
    'the SVG of %j shows what the pixels do',
    async (options) => {
      const steps = [halftone({ columns: 30, ...options })];
      const svg = await write(photo(), steps, 'svg', { width: 600 });
      expect(svg).not.toContain('<image');
      const [drawn, painted] = await Promise.all([
        pixelsIn(Buffer.from(svg)),
        paint(photo(), steps, { width: 600 }),
      ]);
      expect(difference(drawn.data, painted.data)).toBeLessThan(4);
    },
  );
});

describe('distort', () => {
  const edgeOf = (art) =>
    Array.from({ length: art.height }, (_, y) => brightness(art, 0, y, art.width, 1) / 765 - 0.5);
  const halves = pictureOf(400, 400, (x) => (x < 200 ? 0 : 255));

  test('moves an edge by up to half the scale, alike at any size', async () => {
    const [small, large] = await Promise.all(
      [400, 800].map(async (width) =>
        edgeOf(await paint(halves, [distort({ scale: 20 })], { width })),
      ),
    );
    const furthest = Math.max(...small.map(Math.abs)) * 400;
    expect([furthest > 3, furthest <= 10]).toEqual([true, true]);
    expect(
      difference(
        small,
        large.filter((_, y) => y % 2),
      ) * 400,
    ).toBeLessThan(0.6);
  });

  test('follows the seed, and does nothing at a scale of 0', async () => {
    const [a, b] = await Promise.all([1, 2].map((seed) => paint(halves, [distort()], { seed })));
    expect(difference(a.data, b.data)).toBeGreaterThan(0);
    expect(
      difference(
        (await paint(halves, [distort({ scale: 0 })])).data,
        (await pixelsIn(await halves)).data,
      ),
    ).toBe(0);
  });
});

describe('clouds', () => {
  test('as the first step, paint the sky of renderClouds', async () => {
    const given = { width: 320, height: 200, seed: 4 };
    const art = await paint(null, [clouds({ sky: 'sunset' })], given);
    expect(
      difference(art.data, (await pixelsIn(await renderClouds({ ...given, sky: 'sunset' }))).data),
    ).toBe(0);
  });

  test('lie over a photo, above the horizon, in pixels and in an SVG', async () => {
    const steps = [clouds({ horizon: 0.4 })];
    const svg = await write(flat([200, 0, 0]), steps, 'svg', { width: 400 });
    expect(svg).toContain('@keyframes');
    for (const art of [await paint(flat([200, 0, 0]), steps), await pixelsIn(Buffer.from(svg))]) {
      expect(meanColor(art, 0, 0, 400, 100)[1]).toBeGreaterThan(20);
      expect(meanColor(art, 0, 200, 400, 60)).toEqual([200, 0, 0, 255]);
    }
  });
});

describe('rolls', () => {
  test('give what renderRoll does', async () => {
    const given = { rolls: ['SepiaFilter', 'HueRotateFilter', 'ReflectTransform'] };
    const art = await paint(photo(), [rolls(given)], { seed: 5, width: 600 });
    expect(
      difference(art.data, (await pixelsIn(await renderRoll(photo(), { ...given, seed: 5 }))).data),
    ).toBe(0);
  });

  test.each([
    'brightness(120%)',
    'contrast(70%) sepia(60%)',
    'saturate(0.3)',
    'hue-rotate(-50deg)',
    'hue-rotate(180deg) invert(1)',
  ])('without a filter on the canvas, %s is the same', (filter) => {
    const context = Object.assign(createCanvas(1, 1).getContext('2d'), {
      filter,
      fillStyle: 'rgb(180 90 40)',
    });
    context.fillRect(0, 0, 1, 1);
    const data = Uint8ClampedArray.of(180, 90, 40, 255);
    applyColorFilter(data, filter);
    expect(difference(data, context.getImageData(0, 0, 1, 1).data)).toBeLessThan(1);
  });
});
