import { describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import {
  adjust,
  art,
  clouds,
  defineEffect,
  halftone,
  letters,
  portable,
} from '../../src/art/index.js';
import { attach, canvasOf, frames, pictureUrl, pixelsOf, spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { brightness, difference, meanColor } from '../support/pixels.js';

/** 3 by 2. */
const PHOTO = pictureUrl('forms/reference.png');
const RED = [255, 0, 0, 255];
const SVG =
  '<svg viewBox="0 0 3 2" width="3" height="2"><path d="M0 0h1.5v2H0z" fill="red"/></svg>';

const settled = (controller) => vi.waitUntil(() => !controller.get().isPending, 15_000);

async function show(
  options,
  style = 'width:300px',
  canvas = attach(document.createElement('canvas')),
) {
  canvas.style.cssText = style;
  const controller = art(canvas, options);
  onTestFinished(controller.destroy);
  await settled(controller);
  const change = (changes) => (controller.setOptions(changes), settled(controller));
  return { canvas, controller, change };
}

const bitmap = (canvas) => [canvas.width, canvas.height];
const box = (canvas) => [canvas.offsetWidth, canvas.offsetHeight];

describe('the source', () => {
  const red = () => canvasOf(30, 20, 'red');
  const svgFile = () =>
    new Blob([SVG.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"')], {
      type: 'image/svg+xml',
    });

  test.each([
    ['a URL', () => red().toDataURL()],
    ['a file', () => new Promise((resolve) => red().toBlob(resolve))],
    [
      'an image that is still loading',
      () => Object.assign(new Image(), { src: red().toDataURL() }),
    ],
    ['a canvas', red],
    ['ImageData', () => pixelsOf(red())],
    ['a bitmap', () => createImageBitmap(red())],
  ])('may be %s, and is there for a later change', async (_, make) => {
    const onLoad = vi.fn();
    const { canvas, change } = await show({ src: await make(), steps: [], onLoad });
    expect([meanColor(pixelsOf(canvas)), onLoad.mock.calls]).toEqual([
      RED,
      [[{ width: 300, height: 200 }]],
    ]);
    await change({ steps: [adjust({ saturation: 0 })] });
    expect([meanColor(pixelsOf(canvas)), onLoad.mock.calls.length]).toEqual([[54, 54, 54, 255], 1]);
  });

  test.each([
    ['a file', svgFile],
    ['markup', () => SVG],
    [
      'an element',
      () => Object.assign(document.createElement('div'), { innerHTML: SVG }).firstChild,
    ],
  ])('may be an SVG as %s, which stays sharp', async (_, make) => {
    const image = pixelsOf((await show({ src: make(), steps: [] })).canvas);
    expect([meanColor(image, 149, 0, 1, 200), meanColor(image, 150, 0, 1, 200)[3]]).toEqual([
      RED,
      0,
    ]);
  });

  test('may be a camera, which is followed', async () => {
    const camera = red();
    const timer = setInterval(() => camera.getContext('2d').fillRect(0, 0, 30, 20), 20);
    onTestFinished(() => clearInterval(timer));
    const { canvas } = await show({
      src: camera.captureStream(),
      steps: [halftone({ inks: 'cmyk' })],
    });
    expect(meanColor(pixelsOf(canvas))[0]).toBeGreaterThan(200);
    camera.getContext('2d').fillStyle = 'cyan';
    await expect.poll(() => meanColor(pixelsOf(canvas))[0]).toBeLessThan(90);
  });

  test('may be missing, for clouds alone', async () => {
    const { canvas, controller, change } = await show({}, 'width:200px;height:200px');
    expect(controller.get().status).toBe('empty');
    await change({ steps: [clouds({ count: 1 })] });
    expect([controller.get().status, bitmap(canvas), meanColor(pixelsOf(canvas))[3]]).toEqual([
      'ready',
      [200, 200],
      255,
    ]);
  });

  test('that is replaced while it loads never shows', async () => {
    const { canvas, controller, change } = await show({ steps: [] });
    controller.setOptions({ src: `${PHOTO}?delay=200` });
    await change({ src: red() });
    await new Promise((resolve) => setTimeout(resolve, 400));
    expect(meanColor(pixelsOf(canvas))).toEqual(RED);
  });

  async function taintedImage() {
    const image = Object.assign(new Image(), { src: `${PHOTO}?no-cors` });
    await image.decode();
    return image;
  }

  test.each([
    ['LOAD_FAILED', () => pictureUrl('missing.png')],
    ['DAMAGED_IMAGE', () => pictureUrl('forms/cut-short.jpg')],
    ['CROSS_ORIGIN', () => `${PHOTO}?no-cors`],
    ['CROSS_ORIGIN', taintedImage],
  ])(
    'that fails with %s is reported once, blanks the canvas, and can be replaced',
    async (code, make) => {
      const onError = vi.fn();
      const { canvas, controller, change } = await show({ src: red(), steps: [], onError });
      await change({ src: await make() });
      await change({ seed: 2 });
      expect([
        canvas.dataset.state,
        controller.get().error.code,
        onError.mock.calls.length,
      ]).toEqual(['error', code, 1]);
      expect(meanColor(pixelsOf(canvas))[3]).toBe(0);
      await change({ src: red() });
      expect([canvas.dataset.state, meanColor(pixelsOf(canvas))]).toEqual(['ready', RED]);
    },
  );
});

describe('the box', () => {
  const steps = [halftone()];

  test('is followed, with the pixel ratio, and never feeds on the bitmap', async () => {
    const { canvas } = await show({ src: PHOTO, steps });
    expect([box(canvas), bitmap(canvas)]).toEqual([
      [300, 200],
      [300, 200],
    ]);
    canvas.style.width = '450px';
    await expect.poll(() => bitmap(canvas)).toEqual([450, 300]);

    const ratio = vi.spyOn(window, 'devicePixelRatio', 'get').mockReturnValue(2);
    onTestFinished(() => ratio.mockRestore());
    const unsized = (await show({ src: canvasOf(240, 120, 'red'), steps }, '')).canvas;
    await frames(6);
    expect([box(unsized), bitmap(unsized)]).toEqual([
      [240, 120],
      [480, 240],
    ]);
  });

  test('of a large photo with no size fits its container', async () => {
    const parent = attach(Object.assign(document.createElement('div'), { style: 'width:360px' }));
    const { canvas } = await show(
      { src: canvasOf(3000, 2000, 'red'), steps },
      '',
      parent.appendChild(document.createElement('canvas')),
    );
    expect([box(canvas), bitmap(canvas)]).toEqual([
      [360, 240],
      [360, 240],
    ]);
  });

  test.each([
    ['cover', [300, 200]],
    ['contain', [200, 133]],
  ])('keeps the space of width and height, and %s fills it', async (fit, size) => {
    const canvas = attach(
      Object.assign(document.createElement('canvas'), { width: 200, height: 200 }),
    );
    const before = canvas.outerHTML;
    const { controller } = await show({ src: PHOTO, steps, fit }, '', canvas);
    expect([box(canvas), bitmap(canvas), getComputedStyle(canvas).objectFit]).toEqual([
      [200, 200],
      size,
      fit,
    ]);
    controller.destroy();
    expect(canvas.outerHTML.replace(' style=""', '')).toBe(before);
  });

  test("keeps the page's own aspect ratio, and leaves padding out", async () => {
    const { canvas } = await show(
      { src: PHOTO, steps },
      'width:320px;aspect-ratio:4;padding:10px;box-sizing:border-box',
    );
    expect([box(canvas), canvas.width]).toEqual([[320, 80], 300]);
  });
});

describe('painting', () => {
  /** Red in a worker, and blue on the main thread. */
  const where = () => ({
    paint: (_, __, { output }) =>
      void output.pixels.fill(typeof document === 'undefined' ? 0xff0000ff : 0xffff0000),
  });
  const BLUE = [0, 0, 255, 255];
  const colorOf = async (steps) => meanColor(pixelsOf((await show({ src: PHOTO, steps })).canvas));

  test('is done in a worker, for the built-in effects and a portable one', async () => {
    const own = defineEffect({ name: 'where', ...portable(where) });
    expect(await colorOf([adjust(), letters(), halftone(), clouds({ count: 1 }), own()])).toEqual(
      RED,
    );
  });

  test('is done on the main thread for any other effect, or if the worker fails', async () => {
    expect(await colorOf([defineEffect({ name: 'where', ...where() })()])).toEqual(BLUE);
    expect(await colorOf([defineEffect({ name: 'leaky', ...portable(() => where()) })()])).toEqual(
      BLUE,
    );
  });

  test('keeps few workers, and art that lost its own still changes', async () => {
    const [started, ended] = [spyOn(URL, 'createObjectURL'), spyOn(Worker.prototype, 'terminate')];
    const all = await Promise.all(
      Array.from({ length: 9 }, () => show({ src: canvasOf(9, 6, 'red'), steps: [adjust()] })),
    );
    expect(started.mock.calls.length - ended.mock.calls.length).toBe(4);
    for (const { canvas, change } of all) {
      await change({ steps: [adjust({ saturation: 0 })] });
      expect(meanColor(pixelsOf(canvas))).toEqual([54, 54, 54, 255]);
    }
  });

  test('that throws is an error, and a bad colour keeps the last picture', async () => {
    const { canvas, controller, change } = await show({ src: canvasOf(9, 6, 'red'), steps: [] });
    await change({ steps: [halftone({ paper: 'papyrus' })] });
    expect([controller.get().error.code, meanColor(pixelsOf(canvas))]).toEqual([
      'INVALID_OPTION',
      RED,
    ]);
    await change({
      steps: [defineEffect({ name: 'faulty', paint: (frame) => frame.missing.part })()],
    });
    expect(controller.get().error).toMatchObject({
      code: 'PAINT_FAILED',
      cause: expect.any(TypeError),
    });
  });

  test('is skipped for equal steps, and many changes end on the last', async () => {
    const { canvas, controller, change } = await show({
      src: canvasOf(9, 6, '#404040'),
      steps: [adjust()],
    });
    const shown = spyOn(CanvasRenderingContext2D.prototype, 'putImageData');
    await change({ steps: [adjust()] });
    expect(shown).not.toHaveBeenCalled();
    for (let gamma = 0.5; gamma < 2; gamma += 0.05)
      controller.setOptions({ steps: [adjust({ gamma })] });
    await change({ steps: [adjust({ gamma: 2 })] });
    expect([meanColor(pixelsOf(canvas))[0], shown.mock.calls.length <= 2]).toEqual([128, true]);
  });

  test('uses a font file, and takes it out of the page again', async () => {
    const fontFile = `${inject('otherOrigin')}/fonts/DejaVuSansMono-Bold.ttf`;
    const given = { columns: 8, characterPool: 'R', fontWeight: 400 };
    const src = canvasOf(30, 20, '#fff');
    const before = document.fonts.size;
    const bold = await show({ src, steps: [letters({ ...given, fontFile })] });
    const regular = await show({ src, steps: [letters(given)] });
    expect(brightness(pixelsOf(bold.canvas))).toBeGreaterThan(
      brightness(pixelsOf(regular.canvas)) * 1.2,
    );
    bold.controller.destroy();
    expect(document.fonts.size).toBe(before);
  });
});

test('toBlob paints afresh at any width, in the formats of the last step', async () => {
  const { canvas, controller, change } = await show({ src: PHOTO, look: 'vivid' });
  const same = pixelsOf(await createImageBitmap(await controller.toBlob('png', { width: 300 })));
  expect(difference(same.data, pixelsOf(canvas).data)).toBe(0);
  expect((await createImageBitmap(await controller.toBlob())).width).toBe(1600);
  expect(await (await controller.toBlob('svg', { alt: 'A <cup>' })).text()).toContain(
    'aria-label="A &lt;cup&gt;"',
  );
  expect((await (await controller.toBlob('txt', { width: 40 })).text()).indexOf('\n')).toBe(40);
  await change({ steps: [halftone()] });
  await expect(controller.toBlob('txt')).rejects.toMatchObject({ code: 'UNSUPPORTED_FORMAT' });
});

describe.each(frameworks)('<Art> in $name', ({ mount }) => {
  test('holds its space from the server on, and follows its props', async () => {
    const props = {
      src: `${PHOTO}?delay=100`,
      alt: 'Coffee',
      width: 240,
      height: 100,
      look: 'newsprint',
    };
    const app = await mount('Art', props, { hydrate: true });
    const canvas = app.container.querySelector('canvas');
    expect(app.serverHtml).toMatch(/aria-label="Coffee".*width="240" height="100"/);
    expect(box(canvas)).toEqual([240, 100]);
    await expect.poll(() => canvas.dataset.state).toBe('ready');
    expect([box(canvas), app.handle().element]).toEqual([[240, 100], canvas]);

    await app.update({
      ...props,
      look: undefined,
      steps: [adjust({ gradientMap: ['red', 'red'] })],
      width: 120,
    });
    await expect.poll(() => [box(canvas), meanColor(pixelsOf(canvas))]).toEqual([[120, 100], RED]);
    expect([(await app.handle().controller.toBlob()).type, app.errors]).toEqual(['image/png', []]);
  });
});
