import { expect, onTestFinished, test, vi } from 'vitest';
import { draw, loadRough } from '../../src/motion/draw/index.js';
import { frames, preferReducedMotion, setTabHidden, spyOn } from '../support/browser.js';
import { fakeTime, until, watchObservers } from '../support/idle.js';
import { screenshotOf } from '../support/screenshot.js';
import { darkPercent, put } from './pixels.js';

const SQUARE =
  '<svg width="200" height="200" viewBox="0 0 10 10" style="display:block"><path d="M0 0h10v10H0z" fill="currentColor"/></svg>';

function start(options, markup = SQUARE) {
  const svg = put(markup).firstChild;
  const before = svg.outerHTML;
  const drawing = draw(svg, { rough: true, seed: 1, ...options });
  onTestFinished(() => drawing.destroy());
  return { svg, before, drawing };
}

const picture = async (svg) => (await screenshotOf(svg)).data.join();

// This one is first, as the code is loaded only once.
test('a run waits for the code, and a drawing that ends before then leaves no trace', async () => {
  let partsAtStart;
  const early = start({});
  const { svg, drawing } = start({
    duration: 0,
    onStart: () => (partsAtStart = svg.querySelectorAll('path').length),
  });
  early.drawing.destroy();
  await drawing.finished;
  expect(partsAtStart).toBeGreaterThan(10);
  expect(await darkPercent(svg)).toBeGreaterThan(25);
  expect(await darkPercent(svg)).toBeLessThan(45);
  expect(early.svg.outerHTML).toBe(early.before);
});

test('it can be turned off and on in its place, and follows currentColor', async () => {
  await loadRough();
  const { svg, before, drawing } = start({ start: 'manual' });
  drawing.seek(1);
  const sketch = await picture(svg);
  drawing.setOptions({ rough: false });
  expect(svg.outerHTML.replace(/ data-draw-state="\w+"/, '')).toBe(before);
  drawing.setOptions({ rough: true });
  expect((await picture(svg)) === sketch).toBe(true);
  svg.style.color = '#fff';
  expect(await darkPercent(svg)).toBe(0);
});

test('lines boil only while they are seen and motion is welcome, and leave no trace', async () => {
  await loadRough();
  fakeTime();
  const observers = watchObservers();
  const { svg, before, drawing } = start({ boil: true, start: 'manual' });
  await frames(3);
  expect(vi.getTimerCount()).toBe(0);

  drawing.seek(1);
  await until(() => vi.getTimerCount() === 1);
  const shown = [];
  for (let step = 0; step < 4; step++) {
    vi.advanceTimersByTime(120);
    shown.push(await picture(svg));
  }
  expect(shown.map((frame) => shown.indexOf(frame))).toEqual([0, 1, 2, 0]);

  const ticks = (count) => until(() => vi.getTimerCount() === count);
  for (const hide of [
    setTabHidden,
    preferReducedMotion,
    (isAway) => (svg.parentElement.style.translate = isAway ? '-200vw' : ''),
  ]) {
    await hide(true);
    await ticks(0);
    await hide(false);
    await ticks(1);
  }
  drawing.destroy();
  expect([vi.getTimerCount(), observers(), svg.outerHTML]).toEqual([0, 0, before]);
});

test('past the limit, a page says so and draws the artwork as it is', async () => {
  await loadRough();
  const warn = spyOn(console, 'warn').mockImplementation(() => {});
  const crowded = SQUARE.replace('z"', `z${'M1 1h1v1z'.repeat(3000)}"`);
  const { svg, drawing } = start({ duration: 0 }, crowded);
  await drawing.finished;
  expect(await darkPercent(svg)).toBe(100);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('the limit for rough is 3000')]]);
});
