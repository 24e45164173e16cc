import { expect, onTestFinished, test, vi } from 'vitest';
import { Wave } from '../../src/motion/wave/index.js';
import { attach, frames, preferReducedMotion, setTabHidden, spyOn } from '../support/browser.js';
import { screenshotOf } from '../support/screenshot.js';

const SLOW = { duration: 60 };

function setUp(options, attributes = 'viewBox="0 0 100 100"') {
  const stage = attach(document.createElement('div'));
  stage.style.cssText = 'position:relative;width:300px;height:120px;background:#fff';
  const html =
    (stage.innerHTML = `<svg ${attributes} style="position:absolute;width:100%;height:100%"><path fill="red" d="M1 1"></path><path></path></svg>`);
  const svg = stage.firstChild;
  const wave = new Wave({ svgEl: svg, duration: 0.05, delayPaths: 0.02, seed: 1, ...options });
  onTestFinished(() => wave.destroy());
  wave.init();
  const data = () => [...svg.children].map((path) => path.getAttribute('d'));
  function hit() {
    const { x, y } = stage.getBoundingClientRect();
    return document.elementFromPoint(x + 150, y + 60).localName;
  }
  return { stage, svg, wave, html, data, hit };
}

/** Runs frames at times of the test's choosing. */
function takeClock() {
  let pending;
  let now = 0;
  spyOn(window, 'requestAnimationFrame').mockImplementation(
    (callback) => ((pending = callback), 1e9),
  );
  return (...steps) => steps.forEach((ms) => pending((now += ms)));
}

test.each([
  'viewBox="0 0 100 100"',
  'viewBox="-50 20 1440 90"',
  'viewBox="0 0 1 1" preserveAspectRatio="xMinYMin"',
  '',
])('open covers every pixel and closed covers none, with <svg %s>', async (attributes) => {
  const { stage, wave, hit } = setUp({}, attributes);
  const greens = async () =>
    new Set((await screenshotOf(stage)).data.filter((_, at) => at % 4 === 1));
  await wave.open();
  expect([await greens(), hit(), wave.isOpened]).toEqual([new Set([0]), 'path', true]);
  await wave.close();
  expect([await greens(), hit(), wave.isOpened]).toEqual([new Set([255]), 'div', false]);
});

test.each([
  ['top', 50, 5],
  ['right', 95, 50],
  ['bottom', 50, 95],
  ['left', 5, 50],
])('it comes in from the %s, and leaves by the other side', (from, x, y) => {
  const tick = takeClock();
  const { svg, wave } = setUp({ from, duration: 1, delayPaths: 0 });
  const sides = () =>
    [
      { x, y },
      { x: 100 - x, y: 100 - y },
    ].map((point) => svg.firstChild.isPointInFill(point));
  wave.open();
  tick(0, 500);
  expect(sides()).toEqual([true, false]);
  tick(500);
  wave.close();
  tick(0, 500);
  expect(sides()).toEqual([false, true]);
});

test('toggling in mid-sweep turns back from where it is, and every promise settles', async () => {
  const tick = takeClock();
  const { wave, data } = setUp({ duration: 1, delayPaths: 0.25 });
  const opening = [wave.open(), wave.open()];
  tick(0, 250);
  const early = data();
  expect(early.map(Boolean)).toEqual([true, false]);
  tick(375);
  const middle = data();
  const closing = wave.toggle();
  await Promise.all(opening);
  tick(0);
  expect(data()).toEqual(middle);
  tick(375);
  expect(data()[0]).toBe(early[0]);
  tick(300);
  await closing;
  expect([data(), wave.get()]).toEqual([['', ''], { isOpened: false, isAnimating: false }]);
});

test('a seed gives one shape', () => {
  const tick = takeClock();
  const waves = [1, 1, 2].map((seed) => setUp({ seed, duration: 1 }));
  for (const { wave } of waves) wave.open();
  tick(0, 500);
  const [first, same, other] = waves.map(({ data }) => data());
  expect(first).toEqual(same);
  expect(first).not.toEqual(other);
});

test('stopIfActive holds it still, and it goes on from there', async () => {
  const tick = takeClock();
  const { wave, data } = setUp({ duration: 1 });
  const opening = wave.open();
  tick(0, 400);
  wave.stopIfActive();
  const held = data();
  await opening;
  tick(100);
  wave.open();
  tick(0);
  expect(data()).toEqual(held);
  tick(100);
  expect(data()).not.toEqual(held);
});

test('transition covers, waits and uncovers, even on a throw or with another under way', async () => {
  const { wave, hit } = setUp();
  expect(await wave.transition(async () => (await frames(), hit()))).toBe('path');
  await expect(wave.transition(() => Promise.reject(new Error('no route')))).rejects.toThrow(
    'no route',
  );
  expect(hit()).toBe('div');
  const quick = wave.transition(() => 1);
  expect(await wave.transition(async () => (await quick, await frames(), hit()))).toBe('path');
  expect(hit()).toBe('div');
});

test('init finds new layers, and the total time counts them', () => {
  const { svg, wave, data } = setUp({ duration: undefined, delayPaths: undefined, isOpened: true });
  expect(wave.totalDurationMs()).toBe(1250);
  svg.append(document.createElementNS(svg.namespaceURI, 'path'));
  svg.setAttribute('viewBox', '0 0 500 500');
  wave.init();
  expect(wave.totalDurationMs()).toBe(1500);
  expect(new Set(data()).size).toBe(1);
  expect(svg.lastChild.isPointInFill({ x: 499, y: 499 })).toBe(true);
});

test.each([
  ['motion is reduced', () => preferReducedMotion()],
  ['the tab is hidden', () => setTabHidden(true)],
  ['it is off screen', (stage) => (stage.style.left = '-9999px')],
])('a sweep ends at once when %s', async (_, change) => {
  const { stage, svg, wave } = setUp(SLOW);
  const opening = wave.open();
  await frames();
  await change(stage);
  await opening;
  expect(svg.lastChild.isPointInFill({ x: 50, y: 1 })).toBe(true);
  await wave.close();
  const request = spyOn(window, 'requestAnimationFrame');
  await frames(3);
  expect(request).toHaveBeenCalledTimes(3);
});

test('a page that comes back from the back-forward cache is uncovered', () => {
  const { wave, hit } = setUp({ ...SLOW, isOpened: true });
  dispatchEvent(new PageTransitionEvent('pageshow', { persisted: false }));
  expect(hit()).toBe('path');
  dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  expect([hit(), wave.isOpened]).toEqual(['div', false]);
});

test('destroy settles a transition, and restores the SVG', async () => {
  const { stage, wave, html } = setUp(SLOW, 'aria-hidden="false"');
  const work = vi.fn();
  const transition = wave.transition(work);
  await frames();
  wave.init();
  wave.destroy();
  wave.destroy();
  await transition;
  expect(work).toHaveBeenCalledOnce();
  expect(stage.innerHTML).toBe(html);
});

test('wrong options are named, and change nothing', () => {
  expect(() => new Wave({})).toThrow('svgEl must be');
  expect(() => new Wave({ svgEl: '#missing' }).init()).toThrow('got "#missing"');
  expect(() => new Wave({ svgEl: 'svg', duration: 1000 })).toThrow('from 0 to 60, got 1000');
  const { wave, hit } = setUp({ isOpened: true });
  expect(() => wave.setOptions({ pathEl: '[[' })).toThrow('pathEl must be a selector');
  wave.init();
  expect(hit()).toBe('path');
});
