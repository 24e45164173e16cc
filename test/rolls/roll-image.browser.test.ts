import axe from 'axe-core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rollImage, rollStack } from '../../src/effects/rolls/index.js';
import { attach, canvasOf, frames, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { fakeTime, until, watchObservers } from '../support/idle.js';
import { screenshotOf } from '../support/screenshot.js';

const src = canvasOf(300, 100, 'red').toDataURL();

async function photo(css = '') {
  const parent = attach(document.createElement('div'));
  parent.style.cssText = 'width:600px;background:white';
  parent.innerHTML = `<img alt="Red" src="${src}"><style>img { ${css} }</style>`;
  await parent.firstChild.decode();
  return parent.firstChild;
}

function start(img, options) {
  const controller = rollImage(img, { seed: 1, ...options });
  onTestFinished(controller.destroy);
  return controller;
}

test('it rolls after each delay, through the seeds that follow its own, and carries the chance', async () => {
  const img = await photo();
  fakeTime();
  const rolls = ['SepiaFilter', 'ReflectTransform'];
  const controller = start(img, { rolls });
  await until(() => vi.getTimerCount());
  vi.advanceTimersByTime(6399);
  expect(controller.get()).toEqual({ ...rollStack(rolls, { seed: 1 }), seed: 1, tick: 0 });
  vi.advanceTimersByTime(1601);
  expect(img.style.filter).toBe(rollStack(rolls, { seed: 2 }).filter);
  const chances = [];
  controller.setOptions({
    rolls: [
      (context) => (chances.push(context.currentMetaRollChance), null),
      'MetaRollDontResetEachTick',
      'MetaRollTenthChance',
    ],
  });
  controller.roll();
  expect(chances).toEqual([1, 0.1]);
});

test.each([
  '',
  'width:100%',
  'display:block;margin:9px auto',
  'height:50px',
  'max-width:25%',
  'width:80px;height:200px;object-fit:cover',
])('a turned photo keeps its place, and covers its box and no more, with {%s}', async (css) => {
  const img = await photo(css);
  const before = img.getBoundingClientRect().toJSON();
  start(img, { rolls: 'RotateTransform', rollRandomConstMap: { RotateTransform: 0 } });
  const frame = img.parentNode;
  expect([img.style.transform, frame.getBoundingClientRect().toJSON()]).toEqual([
    'rotate(90deg)',
    before,
  ]);
  await frames();
  const { at } = await screenshotOf(frame);
  for (const corner of [0.04, 0.96]) expect(at(corner, corner)).toEqual([255, 0, 0]);
  expect(document.elementFromPoint(before.x + before.width / 2, before.bottom + 9)).not.toBe(img);
});

test('a cross-fade shows the last roll over the new one, and then goes', async () => {
  const img = await photo();
  fakeTime();
  const controller = start(img, { crossFade: 50, rolls: ['SepiaFilter', 'NoiseFilter'] });
  await until(() => vi.getTimerCount());
  const { filter } = getComputedStyle(img);
  controller.roll();
  const [fade] = img.parentNode.getAnimations({ subtree: true });
  expect(fade.effect.target.querySelector('img').style.filter).toBe(filter);
  expect(img.parentNode.querySelectorAll('canvas[aria-hidden]').length).toBe(2);
  fade.finish();
  await until(() => img.parentNode.children.length === 2);
});

test("the user's noise pictures show once they are preloaded", async () => {
  const img = await photo();
  const { promise, resolve } = Promise.withResolvers();
  start(img, { rolls: 'NoiseFilter', noiseImageUrls: src, noiseImagesPreloadedPromise: promise });
  await frames();
  expect(img.nextSibling.checkVisibility({ visibilityProperty: true })).toBe(false);
  resolve();
  await until(
    () =>
      img.nextSibling.src === src && img.nextSibling.checkVisibility({ visibilityProperty: true }),
  );
});

test('a bad stack changes nothing, and destroy leaves no trace', async () => {
  const img = await photo('filter: blur(1px); transition: all 9s');
  fakeTime();
  const [before, observers] = [document.body.innerHTML, watchObservers()];
  expect(() => rollImage(img, { rolls: 'Sparkle' })).toThrow('got "Sparkle"');
  expect(document.body.innerHTML).toBe(before);
  const controller = start(img, { rolls: ['SepiaFilter', 'NoiseFilter'], crossFade: 9 });
  expect(() => controller.setOptions({ rolls: 'Sparkle' })).toThrow('got "Sparkle"');
  await until(() => vi.getTimerCount());
  controller.roll();
  expect(img.style.filter).toMatch(/^blur\(1px\) sepia\S+$/);
  controller.destroy();
  controller.destroy();
  expect([document.body.innerHTML, vi.getTimerCount(), observers()]).toEqual([before, 0, 0]);
});

describe.each(frameworks)('RolledImage in $name', ({ mount }) => {
  test("hydrates, and neither rolls for a parent's render nor renders for a roll", async () => {
    const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const pick = vi.fn(() => 'SepiaFilter');
    const render = vi.fn((h, { RolledImage }, props) =>
      h(RolledImage, {
        src,
        alt: 'Red',
        width: 90,
        height: 60,
        delayTime: 999,
        rolls: [() => pick(), 'NoiseFilter'],
        ...props,
      }),
    );
    const app = await mount(render, {}, { hydrate: true });
    expect(app.serverHtml).toContain('alt="Red"');
    await until(() => app.handle()?.roller);
    const { image, roller } = app.handle();
    expect([image.offsetWidth, image.offsetHeight]).toEqual([90, 60]);
    const { filter } = image.style;
    pick.mockClear();
    await app.update({ title: 'Again' });
    expect([image.title, image.style.filter, pick.mock.calls]).toEqual(['Again', filter, []]);
    expect((await axe.run(app.container)).violations).toEqual([]);
    await app.update({ delayTime: 0.02 });
    render.mockClear();
    await until(() => roller.get().tick > 2);
    expect(render).not.toHaveBeenCalled();
    app.unmount();
    expect(image.style.filter).toBe('');
    expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)]).toEqual([]);
  });
});
