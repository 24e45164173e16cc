import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { distort, distortBackground, distortBorder } from '../../src/effects/distort/index.js';
import { attach, frames } from '../support/browser.js';
import { fakeTime, until, watchObservers } from '../support/idle.js';
import { difference } from '../support/pixels.js';
import { screenshotOf } from '../support/screenshot.js';
import { filterOf, scaleOf, seedOf } from './scene.js';

const BOX = '<div style="width:100px;height:100px;background:black"></div>';

function stage(html = BOX) {
  const paper = attach(document.createElement('div'));
  paper.style.cssText = 'width:200px;height:100px;padding:150px;background:white';
  paper.innerHTML = html;
  return paper;
}

function start(options, element = stage().firstChild) {
  const controller = distort(element, options);
  onTestFinished(controller.destroy);
  return { element, controller };
}

/** The first and last rows that have ink. */
async function inkedRows(paper) {
  await frames();
  const { data, width, height } = await screenshotOf(paper);
  const rowOf = (at) => Math.round((Math.floor(at / 4 / width) * 400) / height);
  return [data.findIndex((value) => value < 200), data.findLastIndex((value) => value < 200)].map(
    rowOf,
  );
}

async function seedsOf(options, interval = 100) {
  const { element, controller } = start({ seed: 1, ...options });
  await until(() => vi.getTimerCount());
  const seen = Array.from({ length: 6 }, () => {
    const step = [seedOf(element), scaleOf(element)];
    vi.advanceTimersByTime(interval);
    return step;
  });
  controller.destroy();
  element.parentNode.remove();
  return [seen.map(([seed]) => seed), seen.map(([, scale]) => scale)];
}

test('a loop counts up and alternates; an endless series is fresh, 16-bit and seeded', async () => {
  fakeTime();
  const loop = { animationInterval: 100, steps: 3, alternate: { scale: 9 } };
  expect(await seedsOf({ baseSeed: 7, defaultFilter: loop })).toEqual([
    [7, 8, 9, 7, 8, 9],
    [5, 9, 5, 9, 5, 9],
  ]);
  const defaultFilter = { animationInterval: 100 };
  const [seeds] = await seedsOf({ defaultFilter });
  expect(new Set(seeds.filter((seed) => seed === (seed & 0xffff))).size).toBe(6);
  expect((await seedsOf({ defaultFilter }))[0]).toEqual(seeds);
  expect((await seedsOf({ defaultFilter, seed: 2 }))[0]).not.toEqual(seeds);
  let next = 0;
  const jittered = {
    defaultFilter: { ...defaultFilter, animationJitter: () => 100 },
    getDistortionSeed: () => next++,
  };
  expect((await seedsOf(jittered))[0]).toEqual([0, 0, 1, 1, 2, 2]);
});

test('refreshSeed keeps to minRefresh, and resetSeed goes back to baseSeed', () => {
  fakeTime();
  const { element, controller } = start({ baseSeed: 1, hoverFilter: { resetSeed: true } });
  const seeds = [0, 99, 1].map((wait, index) => {
    vi.advanceTimersByTime(wait);
    controller.refreshSeed(10 + index);
    return seedOf(element);
  });
  expect(seeds).toEqual([10, 10, 12]);
  element.dispatchEvent(new MouseEvent('mouseenter'));
  expect(controller.get()).toEqual({ seed: 1, state: 0 });
});

test('active wins over focus and hover, by key, touch and mouse, and ends wherever it is let go', async () => {
  const { element } = start(
    { hoverFilter: { scale: 1 }, focusFilter: { scale: 2 }, activeFilter: { scale: 3 } },
    stage('<button>Press</button>').firstChild,
  );
  await userEvent.hover(element);
  expect(scaleOf(element)).toBe(1);
  element.focus();
  expect(scaleOf(element)).toBe(2);
  await userEvent.keyboard('{Enter>}');
  expect(scaleOf(element)).toBe(3);
  await userEvent.keyboard('{/Enter}');
  expect(scaleOf(element)).toBe(2);
  for (const [pointerType, end] of [
    ['mouse', 'pointerup'],
    ['touch', 'pointercancel'],
  ]) {
    element.dispatchEvent(new PointerEvent('pointerdown', { pointerType }));
    expect(scaleOf(element)).toBe(3);
    document.body.dispatchEvent(new PointerEvent(end, { pointerType }));
    expect(scaleOf(element)).toBe(2);
  }
  element.blur();
  await userEvent.unhover(element);
  expect(scaleOf(element)).toBe(5);
});

test('of 40 states the highest applies, takes a shared event, and is skipped without a filter', () => {
  const domStates = Array.from({ length: 40 }, (_, scale) => ({
    filter: { scale },
    [`onIn${scale}`]: true,
    [`onOut${scale}`]: false,
    onDoubleClick: true,
  }));
  const { element } = start({
    domStates: [...domStates, { prop: 'hoverFilter', onDoubleClick: true }],
  });
  const scales = ['in35', 'in2', 'out35', 'dblclick', 'out39'].map((type) => {
    element.dispatchEvent(new Event(type));
    return scaleOf(element);
  });
  expect(scales).toEqual([35, 35, 2, 39, 2]);
});

test.each([
  ['a rule', '<div style="height:1px;background:black"></div>', 'div'],
  [
    'an SVG line',
    '<svg style="display:block;overflow:visible" width="200" height="9"><path d="M0 1H200" stroke="black" stroke-width="2"/></svg>',
    'path',
  ],
])('%s waves both ways', async (_, html, selector) => {
  const paper = stage(html);
  start(
    { baseSeed: 1, defaultFilter: { scale: 40, baseFrequency: 0.03 } },
    paper.querySelector(selector),
  );
  const [top, bottom] = await inkedRows(paper);
  expect([top > 125 && top < 147, bottom > 153 && bottom < 175]).toEqual([true, true]);
});

test('an inline element is not clipped when its text grows', async () => {
  const paper = stage(
    '<span style="white-space:pre;font:16px monospace;background:black">a</span>',
  );
  const { element } = start({}, paper.firstChild);
  await frames(3);
  element.firstChild.data = 'wide '.repeat(6);
  await frames(3);
  const { at } = await screenshotOf(paper);
  expect(at((150 + element.offsetWidth - 10) / 500, 0.4)).toEqual([0, 0, 0]);
});

test('a large scale is not clipped', async () => {
  const paper = stage();
  start({ baseSeed: 1, defaultFilter: { scale: 400, baseFrequency: 0.1 } }, paper.firstChild);
  const [top, bottom] = await inkedRows(paper);
  expect([top >= 0 && top < 90, bottom > 310]).toEqual([true, true]);
});

test('it looks the same under <base href>, in a shadow root, and once a hidden parent shows', async () => {
  async function picture(prepare) {
    const paper = stage();
    start({ baseSeed: 1, defaultFilter: { scale: 30 } }, prepare(paper));
    paper.hidden = false;
    await frames(3);
    const { data } = await screenshotOf(paper);
    paper.remove();
    return data;
  }
  const plain = await picture((paper) => paper.firstChild);
  expect(difference(plain, await picture(() => document.createElement('div')))).toBeGreaterThan(
    0.5,
  );
  const variants = [
    (paper) => Object.assign(paper, { hidden: true }).firstChild,
    (paper) => Object.assign(paper.attachShadow({ mode: 'open' }), { innerHTML: BOX }).firstChild,
    (paper) =>
      paper.appendChild(Object.assign(document.createElement('base'), { href: '/elsewhere/' })) &&
      paper.firstChild,
  ];
  for (const prepare of variants) expect(difference(plain, await picture(prepare))).toBe(0);
});

test("the element's own filter stays, from a class or inline, even when it changes", async () => {
  const paper = stage(
    '<p class="a"></p><style>.a { filter: blur(1px) } .b { filter: sepia(1) }</style>',
  );
  const { element, controller } = start(
    { filterId: 'ink', cssVariable: 'wobble' },
    paper.firstChild,
  );
  const filter = () => getComputedStyle(element).filter;
  expect(filter()).toBe('url("#ink") blur(1px)');
  element.className = 'b';
  await expect.poll(filter).toBe('url("#ink") sepia(1)');
  element.style.cssText = 'filter: invert(1)';
  await expect.poll(filter).toBe('url("#ink") invert(1)');
  expect(filterOf(element, '--wobble').id).toBe('ink');
  controller.destroy();
  expect(element.style.cssText).toBe('filter: invert(1);');
});

test('overlays wobble while the element is crisp, and are not distorted twice', async () => {
  const paper = stage(
    '<div style="height:100px;--border-color:blue;--border-width:9px;--background-color:red"></div>',
  );
  const { element, controller } = start(
    { baseSeed: 1, defaultFilter: { disable: true, scale: 30 } },
    paper.firstChild,
  );
  element.append(distortBackground(), distortBorder());
  const [top, bottom] = await inkedRows(paper);
  expect([top < 141, bottom > 259, getComputedStyle(element).filter]).toEqual([true, true, 'none']);
  expect((await screenshotOf(paper)).at(0.5, 0.5)).toEqual([255, 0, 0]);
  controller.setOptions({ defaultFilter: undefined });
  expect(getComputedStyle(element.lastChild).filter).toBe('none');
});

test('many share one timer, which stops with the last', async () => {
  fakeTime();
  const paper = stage('<p>a</p><p>b</p>');
  const [one, other] = [...paper.children].map((child) => start({ defaultFilter: 'loop' }, child));
  await frames(3);
  await until(() => vi.getTimerCount() === 1);
  other.controller.destroy();
  expect(vi.getTimerCount()).toBe(1);
  one.controller.destroy();
  expect(vi.getTimerCount()).toBe(0);
});

test('destroy leaves no trace, twice over', async () => {
  fakeTime();
  const element = stage('<p>a</p>').firstChild;
  const [before, observers] = [document.body.innerHTML, watchObservers()];
  const { controller } = start({ defaultFilter: 'endless', hoverFilter: 'loop' }, element);
  await until(() => vi.getTimerCount());
  expect(filterOf(element).closest('[aria-hidden]')).toBeTruthy();
  controller.destroy();
  controller.destroy();
  for (const type of ['mouseenter', 'pointerenter']) element.dispatchEvent(new Event(type));
  controller.refreshSeed();
  expect([document.body.innerHTML, vi.getTimerCount(), observers()]).toEqual([before, 0, 0]);
});

test.each([
  [{ hoverFilter: { scale: 'five' } }, 'scale must be a number from -2000 to 2000, got "five"'],
  [{ defaultFilter: 'wobbly' }, 'animation must be one of static'],
  [{ domStates: [{ onClick: true }] }, 'domStates must be a list'],
  [{ cssVariable: 'a;b' }, 'cssVariable must be'],
])('%j is refused, and changes nothing', (options, message) => {
  const { element, controller } = start({ defaultFilter: { scale: 2 } });
  expect(() => controller.setOptions(options)).toThrow(message);
  expect(scaleOf(element)).toBe(2);
});
