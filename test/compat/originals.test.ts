import { describe, expect, test } from 'vitest';
import { mismatch, useBothSides } from './both-sides.js';

const sides = useBothSides();
const onBoth = (work) => Promise.all([sides.original, sides.limner].map(work));

const NOTCH = [
  'left, top',
  'right, top',
  'right, calc(100% - 24px)',
  'calc(100% - 24px), bottom',
  'left, bottom',
];
const ONE_WAY = { ReflectTransform: 1, RotateTransform: 1, MonochromeFilter: 1 };

// The last number is the share of inked pixels that may differ.
test.each([
  ['linear', { value: 30 }, 0.01],
  ['linear', { value: 3, min: 1, max: 5, theme: 'error', reverse: true }, 0.01],
  ['linear', { value: 30, vertical: true, verticalHeight: 100, theme: 'current-color' }, 0.01],
  ['linear', { value: 30, vertical: true, reverse: true }, 0.01],
  ['linear', { value: 60, barStyle: { backgroundColor: 'black' } }, 0.01],
  ['circular', { value: 70, theme: 'success' }, 0.12],
  ['circular', { value: 100, dense: true, disableCentered: true }, 0.08],
  ['border', { figures: [{ path: NOTCH }] }, 0.01],
  [
    'border',
    {
      figures: [{ path: NOTCH, fill: '#fe9', pathMorphByIndex: {} }],
      figuresDefaultParams: { stroke: 'teal', strokeWidth: 6 },
    },
    0.01,
  ],
  [
    'border',
    { figures: [{ path: NOTCH, type: 'polyline', strokeWidth: 4 }], drawProgress: [0.6] },
    0.01,
  ],
  [
    'border',
    {
      figures: [
        { path: ['0, 0', { from: '50%, 0', to: '100%, 20px' }, '50%, 100%'], strokeWidth: 3 },
      ],
      morphProgress: [0.5],
    },
    0.01,
  ],
  ['distort', {}, 0.01],
  ['distort', { defaultFilter: { scale: 14, baseFrequency: 0.04 }, asClass: true }, 0.01],
  ['distort', { defaultFilter: { disable: true } }, 0.01],
  ['draw', { duration: 1 }, 0.01],
  ['draw', { duration: '1', strokeColor: 'lime' }, 0.01],
  ['draw', { delay: 60_000 }, 0.01],
  ['draw', { delay: 60_000, startTransparent: true }, 0.01],
  ['draw', { duration: 1, animation: 'decomp' }, 0.01],
  [
    'photo',
    { rolls: ['InvertHueRotateFilter', 'ReflectTransform'], rollRandomConstMap: ONE_WAY },
    0.01,
  ],
  ['photo', { rolls: ['RotateTransform'], rollRandomConstMap: ONE_WAY }, 0.01],
])('%s with %j looks the same on both', async (scene, props, allowed) => {
  const pictures = await onBoth(async (side) => {
    await side.show(scene, props);
    return side.pixels();
  });
  expect(mismatch(...pictures)).toBeLessThanOrEqual(allowed);
});

test('the comparison tells two values apart', async () => {
  await sides.original.show('circular', { value: 70 });
  await sides.limner.show('circular', { value: 40 });
  expect(mismatch(...(await onBoth((side) => side.pixels())))).toBeGreaterThan(0.2);
});

describe.each(Object.keys(sides))('on the %s side', (name) => {
  const side = sides[name];
  const read = (work, ...args) => side.page.evaluate(work, ...args);
  const noise = (attribute) =>
    read((asked) => document.querySelector(`filter [${asked}]`).getAttribute(asked), attribute);

  test.each(['linear', 'circular'])(
    '%s progress has an id, a name and its value, or moves without one',
    async (scene) => {
      await side.show(scene, { value: 30, className: 'mine' });
      const bar = side.page.getByRole('progressbar', { name: 'Upload' });
      expect(
        await bar.evaluate(({ id, ariaValueNow, classList }) => [
          id,
          ariaValueNow,
          classList.contains('mine'),
        ]),
      ).toEqual([expect.stringMatching(`^${scene}-progress-`), '30', true]);
      await side.show(scene, { disableShrink: true });
      expect(await bar.getAttribute('aria-valuenow')).toBe(null);
      expect(await read(() => document.getAnimations().length)).toBeGreaterThan(0);
    },
  );

  test('a distortion follows hovering, and its ref sets the seed', async () => {
    await side.show('distort', { href: '#top', hoverFilter: { scale: 20 }, minRefresh: 0 });
    await side.page.getByRole('link').hover();
    await expect.poll(() => noise('scale')).toBe('20');
    await side.page.mouse.move(390, 390);
    await expect.poll(() => noise('scale')).toBe('5');
    await read(() => globalThis.handle.refreshSeed(41));
    await expect.poll(() => noise('seed')).toBe('41');
  });

  test('a drawing undraws by its ref and by its prop, and draws again in the default colour', async () => {
    const colorAt = async (x, y) => {
      const { data, width } = await side.pixels();
      return [...data.slice((y * width + x) * 4, (y * width + x) * 4 + 3)].join();
    };
    const [line, fill, backdrop] = [() => colorAt(120, 180), () => colorAt(120, 80), '51,68,85'];
    await side.show('draw', { duration: 1, strokeColor: 'lime' });
    await expect.poll(line).toBe('0,255,0');
    await read(() => globalThis.handle.playEndAnimation({ duration: 20 }));
    await expect.poll(async () => [await line(), await fill()]).toEqual([backdrop, backdrop]);
    await read(() => globalThis.handle.playStartAnimation({ duration: 20 }));
    await expect
      .poll(async () => [await line(), await fill()])
      .toEqual(['245,245,245', '204,136,68']);
    await side.show('draw', {
      again: true,
      undraw: { duration: 20, delay: 0, easingFunction: 'ease' },
    });
    await expect.poll(line).toBe(backdrop);
  });

  test('a photo has its classes, and a function in its stack is told of the roll', async () => {
    await side.show('photoWithFunction');
    expect(await side.page.locator('div.imageWife > img.imageWife-image').count()).toBe(1);
    expect(
      await read(() => ({
        ...globalThis.told,
        args: globalThis.told.args.map((arg) => typeof arg),
      })),
    ).toEqual({
      args: ['symbol', 'function', 'string'],
      currentMetaRollChance: 0.5,
      foundMetaRollThisRoll: true,
      lastMetaTickValue: 1,
      resetMetaRollEachTick: true,
    });
  });

  test('tickUpdate gets the delay in ms, and rolls again', async () => {
    await side.show('tickingPhoto');
    const delay = await read(() => globalThis.ticked.delay);
    expect(delay >= 6400 && delay <= 8000).toBe(true);
    await read(() => globalThis.ticked.setTick((globalThis.ticked.tick = 1)));
    await expect
      .poll(() => read(() => document.querySelector('img').style.filter))
      .toContain('invert');
  });

  test('a monochrome roll leaves under 12% of the colour', async () => {
    await side.show('photo', { rolls: ['MonochromeFilter'] });
    expect(await read(() => document.querySelector('img').style.filter)).toMatch(
      /grayscale\((89|9\d|100)%\)/,
    );
  });
});
