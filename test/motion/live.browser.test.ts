import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { adjust, art, defineEffect } from '../../src/art/index.js';
import {
  attach,
  canvasOf,
  frames,
  pixelsOf,
  preferReducedMotion,
  spyOn,
} from '../support/browser.js';
import { meanColor } from '../support/pixels.js';

const painted = vi.fn();
/** Its red is the time, from 0 to 200. */
const clock = defineEffect({
  name: 'clock',
  needsNoSource: true,
  options: { red: { default: 0, min: 0, max: 255 } },
  paint(_, { red }, { output }) {
    painted();
    output.pixels.fill(0xff000000 | Math.round(red));
  },
});
const steps = [clock({ red: { from: 0, to: 200 } })];
const once = { durationMs: 300, loop: false };

async function show(options, host = attach(document.createElement('div'))) {
  const canvas = host.appendChild(document.createElement('canvas'));
  canvas.style.cssText = 'display:block;width:200px;height:100px;margin-left:300px';
  const controller = art(canvas, { steps, ...options });
  onTestFinished(controller.destroy);
  await vi.waitUntil(() => controller.get().status === 'ready', 15_000);
  return {
    canvas,
    controller,
    red: () => meanColor(pixelsOf(canvas))[0],
    playback: () => controller.get().playback,
  };
}

async function expectRest() {
  await frames(4);
  painted.mockClear();
  const requests = spyOn(window, 'requestAnimationFrame');
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect([painted.mock.calls.length, requests.mock.calls.length]).toEqual([0, 0]);
  requests.mockRestore();
}

test('it plays at once to its end, rests there, and plays again', async () => {
  const { controller, red, playback } = await show({ motion: once });
  await controller.finished;
  await expect.poll(red).toBe(200);
  await expectRest();
  controller.play();
  expect([playback(), controller.get().progress]).toEqual(['playing', 0]);
  const isOver = vi.fn();
  void controller.finished.then(isOver);
  await Promise.resolve();
  expect(isOver).not.toHaveBeenCalled();
  await expect.poll(() => isOver.mock.calls.length).toBe(1);
});

test('by hand, it waits, seeks and pauses, even before it has loaded', async () => {
  const { controller, red, playback } = await show({
    motion: { durationMs: 10_000, fps: 1 },
    start: 'manual',
  });
  expect([playback(), red(), controller.get().durationMs]).toEqual(['idle', 0, 10_000]);
  controller.seek(0.55);
  await expect.poll(red).toBe(100);
  controller.play();
  await expect.poll(red).toBeGreaterThan(100);
  controller.pause();
  await expectRest();
  expect(() => controller.seek('half')).toThrow('progress must be a number from 0 to 1');

  const canvas = attach(document.createElement('canvas'));
  const early = art(canvas, { steps, motion: { fps: 10 } });
  early.seek(0.5);
  await expect.poll(() => meanColor(pixelsOf(canvas))[0]).toBe(100);
  const { finished } = early;
  early.destroy();
  await finished;
});

test('still art is finished once painted, and starts when it is given a motion', async () => {
  const { controller, red, playback } = await show({ steps: [clock({ red: 7 })] });
  await controller.finished;
  controller.setOptions({ steps });
  await expect.poll(playback).toBe('playing');
  controller.setOptions({ steps: [clock({ red: 9 })] });
  await expect.poll(() => [playback(), red()]).toEqual(['finished', 9]);
  await expectRest();
});

test('it starts on hover, and a loop pauses when the pointer leaves', async () => {
  const { canvas, red, playback } = await show({ start: 'hover' });
  expect(playback()).toBe('idle');
  await userEvent.hover(canvas);
  await expect.poll(red).toBeGreaterThan(0);
  await userEvent.hover(canvas.parentElement, { position: { x: 5, y: 5 } });
  await expect.poll(playback).toBe('paused');
});

describe('in a scroller', () => {
  function scroller() {
    const host = attach(document.createElement('div'));
    host.style.cssText = 'height:300px;overflow:auto';
    host.innerHTML = '<div style="padding-block:600px"></div>';
    return host;
  }

  test('it starts as it comes into view, and costs nothing out of it', async () => {
    const host = scroller();
    const { red, playback } = await show({ start: 'inViewport' }, host.firstChild);
    await expectRest();
    expect(playback()).toBe('idle');
    host.scrollTop = 500;
    await expect.poll(red).toBeGreaterThan(0);
    host.scrollTop = 0;
    await expectRest();
  });

  test('it follows the scroll both ways', async () => {
    const host = scroller();
    const { red } = await show({ start: 'scroll', motion: { fps: 10 } }, host.firstChild);
    for (const [top, wanted] of [
      [400, 100],
      [500, 200],
      [400, 100],
    ]) {
      host.scrollTop = top;
      await expect.poll(red).toBe(wanted);
    }
    await expectRest();
  });
});

test('with reduced motion it shows its still, until the preference changes', async () => {
  await preferReducedMotion();
  const { controller, red } = await show({});
  expect(red()).toBe(200);
  await expectRest();
  controller.setOptions({ motion: { stillAt: 0.5, fps: 10 } });
  await expect.poll(red).toBe(100);
  await (
    await show({ motion: { durationMs: 60_000, loop: false } })
  ).controller.finished;
  await preferReducedMotion(false);
  await expect.poll(red).not.toBe(100);
});

test('a lens shows the source round the pointer, where a crop has put it', async () => {
  const src = canvasOf(400, 100, 'blue');
  Object.assign(src.getContext('2d'), { fillStyle: 'lime' }).fillRect(300, 0, 100, 100);
  const { canvas } = await show({
    src,
    lens: 0.1,
    steps: [adjust({ aspect: 2, focusX: 1 }), clock({ red: 200 })],
  });
  const colors = () =>
    [50, 150].map((x) => meanColor(pixelsOf(canvas), x, 50, 2, 2).slice(0, 3).join());
  await userEvent.hover(canvas, { position: { x: 50, y: 50 } });
  await expect.poll(colors).toEqual(['0,0,255', '200,0,0']);
  await userEvent.hover(canvas, { position: { x: 150, y: 50 } });
  await expect.poll(colors).toEqual(['200,0,0', '0,255,0']);
  await userEvent.hover(canvas.parentElement, { position: { x: 5, y: 5 } });
  await expect.poll(colors).toEqual(['200,0,0', '200,0,0']);
  await expectRest();
});
