import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { looks } from 'limner/art';
import { renderArt } from 'limner/node';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run-command.js';
import { docsExamples } from '../support/docs.js';
import { picturePath, run } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { runSnippet } from '../support/run-snippet.js';
import { colorsIn, photo, pixelsIn } from './pictures.js';

let browser, page;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: "export * from 'limner/art'", resolveDir: root },
    bundle: true,
    minify: true,
    write: false,
    globalName: 'limner',
    tsconfigRaw: {},
  });
  browser = await launchChromium();
  page = await (await browser.newContext()).newPage();
  await page.route('**/*', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<!doctype html><body>' }),
  );
  await page.goto('http://127.0.0.1/');
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser.close());

/** The art on a canvas 640 px wide, and whether a worker painted it. */
async function inPage(source, options) {
  const [url, isFromWorker] = await page.evaluate(
    async ([base64, given]) => {
      const src = await (await fetch(`data:;base64,${base64}`)).blob();
      const canvas = document.body.appendChild(document.createElement('canvas'));
      canvas.style.width = '640px';
      const { getImageData } = CanvasRenderingContext2D.prototype;
      let largestRead = 0;
      CanvasRenderingContext2D.prototype.getImageData = function (...box) {
        largestRead = Math.max(largestRead, box[2]);
        return getImageData.apply(this, box);
      };
      let controller;
      await new Promise(
        (onLoad, onError) =>
          (controller = window.limner.art(canvas, {
            src,
            reducedMotion: 'always',
            ...given,
            onLoad,
            onError,
          })),
      );
      CanvasRenderingContext2D.prototype.getImageData = getImageData;
      const result = [canvas.toDataURL(), largestRead <= 1];
      controller.destroy();
      canvas.remove();
      return result;
    },
    [source.toString('base64'), options],
  );
  return { file: Buffer.from(url.split(',')[1], 'base64'), isFromWorker };
}

async function distance(source, options, size) {
  const { file, isFromWorker } = await inPage(source, options);
  expect(isFromWorker).toBe(true);
  const [live, baked] = await Promise.all(
    [file, await renderArt(source, { ...options, width: 640 })].map((art) => pixelsIn(art, size)),
  );
  return difference(live.data, baked.data);
}

const reference = readFileSync(picturePath('forms/reference.png'));

test.each(Object.keys(looks))(
  '%s has the same pixels in a worker of a minified page and in Node',
  async (look) => {
    expect(await distance(reference, { look, seed: 'one' })).toBeLessThan(0.01);
  },
);

test.each(['clouds', 'rolls'])(
  '%s, which uses a canvas, is the same up to rounding',
  async (effect) => {
    expect(await distance(reference, { steps: [{ effect }], seed: 3 })).toBeLessThan(1);
  },
);

test('a large photo, which each platform shrinks in its own way, is the same to the eye', async () => {
  const large = await sharp(photo()).resize(4200).jpeg().toBuffer();
  expect(await distance(large, {}, { width: 100, height: 66 })).toBeLessThan(2);
});

test.each(docsExamples('art'))("the docs' example for %s paints", async (language, code, html) => {
  const app = await runSnippet(page, language, code, {
    html,
    files: { '/photo.jpg': picturePath('forms/progressive.jpg') },
  });
  await app.waitForSelector('canvas[data-state=ready]');
  expect(colorsIn(await pixelsIn(await app.locator('canvas').screenshot())).size).toBeGreaterThan(
    8,
  );
});

test("the docs' own effect runs in a page and in Node", async () => {
  const manual = readFileSync(join(root, 'docs/effects.md'), 'utf8');
  const [effect, usage] = [...manual.matchAll(/```js\n([^]*?)```/g)].map(([, code]) => code);
  expect(effect.trim().split('\n').length).toBeLessThanOrEqual(22);
  const app = await runSnippet(page, 'JavaScript', effect + usage, {
    html: '<canvas style="width:300px"></canvas>',
    files: { '/photo.jpg': picturePath('forms/reference.png') },
  });
  await app.waitForSelector('canvas[data-state=ready]');
  const live = await pixelsIn(await app.locator('canvas').screenshot());
  const levels = new Set([...colorsIn(live)].flatMap((color) => color.split(',')));
  expect(levels).toEqual(new Set(['0', '128', '255']));

  const script = `${effect}import { adjust } from 'limner/art'; import { renderArt } from 'limner/node';
    process.stdout.write(await renderArt(process.argv[1], { steps: [adjust(), posterize({ levels: 3 })], width: 300 }));`;
  const { bytes } = await run(
    process.execPath,
    ['--input-type=module', '-e', script, picturePath('forms/reference.png')],
    { cwd: root },
  );
  expect(difference((await pixelsIn(bytes)).data, live.data)).toBe(0);
});

test('with esbuild too, a page loads at first only the effects that it imports', async () => {
  const {
    metafile: { outputs },
  } = await build({
    stdin: { contents: "export { art, halftone } from 'limner/art'", resolveDir: root },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    metafile: true,
    tsconfigRaw: {},
  });
  const loaded = new Set(['out/stdin.js']);
  for (const name of loaded)
    for (const { kind, path } of outputs[name].imports)
      if (kind === 'import-statement') loaded.add(path);
  const files = [...loaded].flatMap((name) => Object.keys(outputs[name].inputs)).join();
  expect(new Set(files.match(/(?<=effects\/)\w+(?=\/)/g))).toEqual(new Set(['halftone']));
});
