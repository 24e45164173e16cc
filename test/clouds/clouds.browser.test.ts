import axe from 'axe-core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { clouds } from '../../src/effects/clouds/index.js';
import { attach, frames, pixelsOf, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { until, watchObservers } from '../support/idle.js';
import { screenshotOf } from '../support/screenshot.js';

function box() {
  const element = attach(document.createElement('div'));
  element.style.cssText = 'width: 240px; height: 140px;';
  return element;
}

async function start(options, element = box()) {
  const controller = clouds(element, { seed: 1, count: 3, ...options });
  onTestFinished(controller.destroy);
  await until(() => controller.get().isReady);
  return { element, controller };
}

const canvases = (element) => [...element.querySelectorAll('canvas')];
const bitmaps = (element) => canvases(element).map((canvas) => canvas.toDataURL());
const drifts = (element) =>
  element
    .getAnimations({ subtree: true })
    .filter(({ effect }) => effect.getTiming().iterations > 1);

test('one seed gives one sky, and seed and range each change it', async () => {
  const skies = [];
  for (const options of [{}, { seed: '1' }, { seed: 2 }, { range: 51 }])
    skies.push(bitmaps((await start(options)).element).join());
  expect(skies.map((sky) => sky === skies[0])).toEqual([true, true, false, false]);
});

test.each(['day', 'sunset', 'storm', 'night', 'none'])(
  'a %s cloud has a lit top, a shaded underside and clear edges',
  async (sky) => {
    const { data, width, height } = pixelsOf(canvases((await start({ sky, count: 1 })).element)[0]);
    const [tops, undersides, edges] = [[], [], []];
    for (let x = 0; x < width; x++) {
      const column = Array.from({ length: height }, (_, y) =>
        data.slice((y * width + x) * 4, (y * width + x + 1) * 4),
      );
      edges.push(...(x && x < width - 1 ? [column[0], column.at(-1)] : column));
      const solid = column.filter((pixel) => pixel[3] > 200);
      if (solid.length < 20) continue;
      tops.push(solid[2][1]);
      undersides.push(solid.at(-3)[1]);
    }
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
    expect(mean(tops) - mean(undersides)).toBeGreaterThan(30);
    expect(Math.max(...edges.map((pixel) => pixel[3]))).toBeLessThan(6);
  },
);

test('it fills its container at any size, behind the content, and wraps round out of sight', async () => {
  const { element } = await start({ speed: 0, sky: { background: ['red'], clouds: ['red'] } });
  element.insertAdjacentHTML('afterbegin', '<div style="height:50%;background:blue"></div>');
  for (const [width, height] of [
    [900, 60],
    [80, 500],
  ]) {
    Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
    const { at } = await screenshotOf(element);
    expect([at(0.5, 0.2), at(0.02, 0.95), at(0.97, 0.95)]).toEqual([
      [0, 0, 255],
      [255, 0, 0],
      [255, 0, 0],
    ]);
    const frame = element.getBoundingClientRect();
    for (const drift of drifts(element)) {
      const boxAt = (time) => (
        (drift.currentTime = time),
        drift.effect.target.getBoundingClientRect()
      );
      expect(boxAt(0).right).toBeCloseTo(frame.left, 0);
      expect(boxAt(999.99).left).toBeCloseTo(frame.right, 0);
    }
  }
});

test('near clouds are larger and faster, and a change of wind moves and repaints nothing', async () => {
  const { element, controller } = await start();
  const [far, , near] = canvases(element).map((canvas) => drifts(canvas)[0]);
  expect(near.effect.getTiming().duration / near.playbackRate).toBeCloseTo(35_000);
  expect(far.playbackRate).toBeLessThan(near.playbackRate * 0.7);
  expect(far.effect.target.clientWidth).toBeLessThan(near.effect.target.clientWidth * 0.7);
  const left = () => near.effect.target.getBoundingClientRect().left;
  const [before, painting] = [left(), spyOn(CanvasRenderingContext2D.prototype, 'putImageData')];
  controller.setOptions({ speed: 3, direction: 'left' });
  expect(left()).toBeCloseTo(before, 0);
  await until(() => left() < before - 2);
  expect(painting).not.toHaveBeenCalled();
});

test('it needs no frame callback to drift', async () => {
  await start();
  await frames();
  const requests = spyOn(window, 'requestAnimationFrame');
  await frames(3);
  expect(requests).toHaveBeenCalledTimes(3);
});

test('bad options change nothing, and destroy leaves no trace', async () => {
  const element = box();
  const [before, observers] = [element.outerHTML, watchObservers()];
  expect(() => clouds(element, { range: 0 })).toThrow(
    'range must be a number from 1 to 100, got 0',
  );
  expect(element.outerHTML).toBe(before);
  const { controller } = await start({}, element);
  const [shown, running] = [element.outerHTML, drifts(element)];
  expect(() => controller.setOptions({ count: 1, sky: { clouds: ['url(x)'] } })).toThrow(
    'a CSS colour, got "url(x)"',
  );
  expect(element.outerHTML).toBe(shown);
  controller.destroy();
  controller.destroy();
  expect([element.outerHTML, observers()]).toEqual([before, 0]);
  expect(running.map(({ playState }) => playState)).toEqual(['idle', 'idle', 'idle']);
});

describe.each(frameworks)('Clouds in $name', ({ name, mount }) => {
  test('hydrates over its gradient, keeps its sky as text changes, and drifts without a render', async () => {
    const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const render = vi.fn((h, { Clouds }, { text, ...props }) =>
      h(
        Clouds,
        { ...props, style: { width: '200px', height: '100px' } },
        name === 'Vue' ? () => text : text,
      ),
    );
    const app = await mount(render, { count: 2, text: 'Fair' }, { hydrate: true });
    expect(app.serverHtml).toContain('linear-gradient');
    await until(() => app.handle()?.clouds?.get().isReady);
    await app.update({ count: 4, text: 'Cloudy' });
    render.mockClear();
    await until(() => app.handle().clouds.get().isReady);
    expect([canvases(app.container).length, app.container.textContent, render.mock.calls]).toEqual([
      4,
      'Cloudy',
      [],
    ]);
    expect(canvases(app.container)[0].closest('[aria-hidden]')).toBeTruthy();
    expect((await axe.run(app.container)).violations).toEqual([]);
    const [drift] = drifts(app.container);
    app.unmount();
    expect(drift.playState).toBe('idle');
    expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)]).toEqual([]);
  });
});
