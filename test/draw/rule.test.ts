import { animateSVG } from 'limner/draw';
import { beforeAll, describe, expect, test } from 'vitest';
import { breaches } from './breaches.js';
import { cases, svgOf } from './cases.js';
import { inked, mismatch, useGallery } from './gallery.js';

const gallery = useGallery();

const names = Object.keys(cases);
const svgs = Object.values(cases).map((body) => svgOf(body));

test.each([
  {},
  { type: 'oneByOne', fill: 'during', easing: 'easeInOut' },
  { type: 'fromCenter', easing: 'easeIn' },
])('the rule holds for every kind of artwork, with %j', async (options) => {
  expect(await breaches(gallery, names, svgs, 100, options)).toEqual([]);
});

describe.each(['live', 'exported'])('partway, %s', (kind) => {
  let cell, original;
  beforeAll(async () => {
    const shots = await gallery[kind](svgs, 100, { type: 'sync', fill: 'during' }, [0.5]);
    cell = (name) => shots.frames[0][names.indexOf(name)];
    original = (name) => shots.original[names.indexOf(name)];
  });
  const row = (pixels, y, from = 0, to = 100) => pixels.subarray(y * 100 + from, y * 100 + to);
  const reach = (name, y) => row(cell(name), y).findLastIndex((pixel) => pixel !== -1) + 1;

  test('subpaths are drawn in turn', () => {
    expect([20, 50, 80].map((y) => Math.round(reach('subpaths', y) / 5) * 5)).toEqual([90, 50, 0]);
  });

  test.each([
    ['dashes', 30],
    ['pathLength', 30],
    ['pathLength', 70],
  ])('%s keeps its pattern, and is half drawn', (name, y) => {
    expect(mismatch(row(cell(name), y, 0, 48), row(original(name), y, 0, 48), 8)).toBe(0);
    expect(inked(row(cell(name), y, 58))).toBe(0);
  });

  test('a stroke that does not scale keeps its width, and is half drawn', () => {
    expect(
      mismatch(row(cell('non-scaling stroke'), 18), row(original('non-scaling stroke'), 18), 8),
    ).toBe(0);
    expect(inked(row(cell('non-scaling stroke'), 80))).toBe(0);
  });

  test.each([
    ['gradients', 10],
    ['classes', 50],
    ['counted siblings', 50],
    ['counted siblings', 85],
    ['mask and clip', 40],
  ])('%s has its own paint', (name, y) => {
    expect(mismatch(row(cell(name), y, 0, 36), row(original(name), y, 0, 36), 8)).toBe(0);
  });

  test('what paints nothing stays invisible', () => {
    expect(inked(cell('invisible box'))).toBeCloseTo((20 * 6) / 100 ** 2, 2);
  });
});

describe.each(['live', 'exported'])('options, %s', (kind) => {
  const line = svgOf(
    '<path d="M0 0h100v100H0z" fill="none"/><path d="M0 20h20" stroke="#000" stroke-width="4"/><rect y="50" width="30" height="10" fill="none" stroke="#000" stroke-width="4"/>',
  );
  const blob = svgOf(
    '<circle cx="50" cy="50" r="40" fill="#00f"/><path d="M0 4h100" stroke="#000" stroke-width="2"/>',
  );
  const at = async (svg, options, ...progresses) =>
    (await gallery[kind]([svg], 100, options, progresses)).frames.map(
      ([cell]) =>
        (x, y) =>
          (cell[y * 100 + x] & 0xffffff).toString(16),
    );

  test('oneByOne moves at one speed, and an invisible box takes no time', async () => {
    const [tenth, third] = await at(line, { type: 'oneByOne' }, 0.1, 0.35);
    expect([tenth(8, 20), tenth(12, 20), tenth(3, 50), third(13, 50), third(17, 50)]).toEqual([
      '0',
      'ffffff',
      'ffffff',
      '0',
      'ffffff',
    ]);
  });

  test('each instance of a <use> has its own turn', async () => {
    const [half] = await at(svgOf(cases['use of a visible shape']), { type: 'oneByOne' }, 0.5);
    expect([half(25, 32), half(75, 32)]).toEqual(['0', 'ffffff']);
  });

  test('fills come after the line, with it, or never', async () => {
    const middle = async (fill, progress) =>
      (await at(blob, { fill, type: 'sync' }, progress))[0](50, 50);
    expect([await middle('after', 0.6), await middle('none', 1)]).toEqual(['ffffff', 'ffffff']);
    expect(await middle('during', 0.6)).toMatch(/^ff6[56]6[56]$/);
  });

  test('strokeColor and strokeWidth replace those of every line', async () => {
    const [end] = await at(blob, { strokeColor: 'red', strokeWidth: 8, fill: 'none' }, 1);
    expect([end(50, 1), end(12, 50), end(50, 50)]).toEqual(['ff', 'ff', 'ffffff']);
  });

  test('an outline lies underneath, and is gone at the end', async () => {
    const [start, half] = await at(
      line,
      { renderMode: 'outline', outlineColor: '#0f0', type: 'sync' },
      0,
      0.5,
    );
    expect([start(5, 20), half(5, 20), half(15, 20), start(50, 99)]).toEqual([
      'ff00',
      '0',
      'ff00',
      'ffffff',
    ]);
    const { original, frames } = await gallery[kind](svgs, 100, { renderMode: 'outline' }, [1]);
    expect(names.filter((_, index) => mismatch(frames[0][index], original[index]))).toEqual([]);
  });

  test('without convertShapes, a shape fades in', async () => {
    const [half] = await at(line, { convertShapes: false, type: 'sync' }, 0.5);
    expect([half(5, 50), half(5, 60)]).toEqual([
      expect.stringMatching(/^(7[ef]|80){3}$/),
      half(5, 50),
    ]);
  });
});

test('an export really plays: blank at first, then further and further, then whole', async () => {
  const bar = svgOf('<path d="M0 50h100" stroke="#000" stroke-width="100"/>');
  const shot = async () => inked((await gallery.shoot(1, 100))[0]);
  // An image's clock cannot be held, so one that has not begun shows the start.
  const [waiting] = await gallery.asImages([animateSVG(bar, { delay: 3_600_000 })], 100);
  expect(inked(waiting)).toBe(0);

  // It loops, so that a slow machine cannot miss the middle.
  await gallery.asImages([animateSVG(bar, { duration: 1500, loop: true })], 100);
  const partway = new Set();
  await expect
    .poll(async () => {
      const share = await shot();
      return share > 0 && share < 1 ? partway.add(share).size : 0;
    })
    .toBeGreaterThan(2);

  await gallery.asImages([animateSVG(bar, { duration: 300 })], 100);
  await expect.poll(shot).toBe(1);
});

describe('with reduced motion', () => {
  // Emulating the preference does not reach into an image; the browser's own setting does.
  const calm = useGallery('--force-prefers-reduced-motion');
  test('an export is at its end at once', async () => {
    const files = ['normal', 'reverse'].map((direction) =>
      animateSVG(svgs[0], { direction, delay: 60_000 }),
    );
    const [original, drawn, undrawn] = await calm.asImages([svgs[0], ...files], 100);
    // Without the preference, each is still at its start.
    const [blank, whole] = await gallery.asImages(files, 100);
    expect([inked(blank), mismatch(whole, original)]).toEqual([0, 0]);
    expect([mismatch(drawn, original), inked(undrawn)]).toEqual([0, 0]);
  });
});
