import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';
import { looks } from 'limner/art';
import { renderArt } from 'limner/node';
import limner from 'limner/vite';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run-command.js';
import { colorAt, colorsIn, pixelsIn } from '../art/pictures.js';
import { scene } from '../recipes/scene.js';
import { docsExamples } from '../support/docs.js';
import { picturePath, run, scratchFolder } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { runSnippet } from '../support/run-snippet.js';
import { animation, apart, readBack } from './files.js';

let browser, page;

beforeAll(async () => {
  const { outputFiles } = await bundle({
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
  await page.evaluate(() => {
    window.show = async ([base64, type, options]) => {
      window.picture?.destroy();
      document.body.innerHTML = '<canvas style="width:240px"></canvas>';
      const src = await (await fetch(`data:${type};base64,${base64}`)).blob();
      await new Promise(
        (onLoad, onError) =>
          (window.picture = window.limner.art(document.body.firstChild, {
            src,
            ...options,
            onLoad,
            onError,
          })),
      );
    };
  });
});
afterAll(() => browser.close());

const show = (file, type, options) =>
  page.evaluate(
    (given) => window.show(given),
    [Buffer.from(file).toString('base64'), type, options],
  );
const shown = async () =>
  pixelsIn(
    Buffer.from(
      (await page.evaluate('document.body.firstChild.toDataURL()')).split(',')[1],
      'base64',
    ),
  );
async function seek(progress) {
  await page.evaluate(`picture.seek(${progress})`);
  await page.waitForFunction('!picture.get().isPending');
  return shown();
}

const reference = readFileSync(picturePath('forms/reference.png'));

test.each(Object.keys(looks).filter((name) => looks[name].motion))(
  'a frame of %s in a page is that frame of the file',
  async (look) => {
    const options = { look, seed: 'seven', motion: { durationMs: 1200, fps: 5 } };
    const path = join(scratchFolder(), 'art.gif');
    writeFileSync(path, await renderArt(reference, { ...options, format: 'gif', width: 240 }));
    const { frames } = await readBack(path);
    await show(reference, 'image/png', { ...options, start: 'manual' });
    const live = await seek(4 / 6);
    const distances = frames.map((frame) => apart(frame, live));
    expect([
      distances[4] < 6,
      Math.min(...distances) > distances[4] - 0.2,
      distances[3] > distances[4],
    ]).toEqual([true, true, true]);
    expect(
      apart(
        await pixelsIn(await renderArt(reference, { ...options, width: 240, atMs: 800 })),
        live,
      ),
    ).toBeLessThan(0.05);
  },
);

const COLORS = [
  [220, 30, 30],
  [30, 180, 60],
  [40, 60, 230],
];

test.each([
  ['gif', 'image'],
  ['webp', 'image'],
  ['mp4', 'video'],
  ['webm', 'video'],
])('Chromium plays our %s, and art follows it', async (format, kind) => {
  const source = await animation('gif', [200, 500, 300], (frame) => COLORS[frame]);
  const file = await renderArt(source, { steps: [], format, width: 48 });
  await show(file, `${kind}/${format}`, { steps: [], start: 'manual', motion: { loop: false } });
  expect(await page.evaluate('picture.get().durationMs')).toBeCloseTo(1000, -1);
  const distanceTo = (frame) => async () =>
    difference(colorAt(await shown(), 9, 9).slice(0, 3), COLORS[frame]);
  for (const [progress, frame] of [
    [0.65, 1],
    [0.1, 0],
    [0.75, 2],
    [0, 0],
  ]) {
    await seek(progress);
    await expect.poll(distanceTo(frame)).toBeLessThan(5);
  }
  await page.evaluate('picture.play(), picture.finished');
  await expect.poll(distanceTo(2)).toBeLessThan(5);
});

test.each(docsExamples('motion'))(
  "the docs' example for %s moves",
  async (language, code, html) => {
    const app = await runSnippet(page, language, code, {
      html,
      files: { '/photo.jpg': picturePath('forms/reference.png') },
    });
    onTestFinished(() => app.close());
    const canvas = app.locator('canvas[data-state=ready]');
    const first = await canvas.evaluate((node) => node.toDataURL());
    await canvas.hover();
    await expect
      .poll(async () => (await canvas.evaluate((node) => node.toDataURL())) === first)
      .toBe(false);
  },
);

test('?live gives props with a poster for the server, and a page loads only the effects of the recipe', async () => {
  const { root: folder, put } = scene();
  const steps = [{ effect: 'halftone', options: { columns: { from: 8, to: 30 } } }];
  put('hero', {
    version: 2,
    effect: undefined,
    alt: 'A "hero"',
    steps,
    motion: { durationMs: 300, loop: false },
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/limner'));
  for (const name of ['react', 'react-dom'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  const app = `import { createElement } from 'react'; import { Art } from 'limner/react';
    import hero from './art/hero.limner.json?live'; const app = createElement(Art, hero);`;
  writeFileSync(
    join(folder, 'server.js'),
    `${app} import { renderToString } from 'react-dom/server'; console.log(renderToString(app));`,
  );
  writeFileSync(
    join(folder, 'client.js'),
    `${app} import { hydrateRoot } from 'react-dom/client';
    window.hydrate = () => hydrateRoot(document.querySelector('main'), app);`,
  );
  const config = { root: folder, configFile: false, logLevel: 'silent', plugins: [limner()] };
  await build({
    ...config,
    build: {
      ssr: 'server.js',
      outDir: 'server',
      rolldownOptions: { output: { entryFileNames: 'main.mjs' } },
    },
  });
  const { stdout: html } = await run(process.execPath, [join(folder, 'server/main.mjs')]);
  writeFileSync(
    join(folder, 'index.html'),
    `<main>${html.trim()}</main><script type="module" src="/client.js"></script>`,
  );
  await build(config);
  const server = await preview({ ...config, preview: { port: 0, host: '127.0.0.1' } });
  onTestFinished(() => server.close());

  const visit = await browser.newPage();
  const scripts = [];
  visit.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.text()),
  );
  await visit.goto(server.resolvedUrls.local[0], { waitUntil: 'networkidle' });
  const canvas = visit.getByRole('img', { name: 'A "hero"' });
  const poster = await pixelsIn(await canvas.screenshot(), { width: 150, height: 99 });
  expect(colorsIn(poster).size).toBeGreaterThan(50);
  await visit.evaluate('void hydrate()');
  await visit.waitForSelector('canvas[data-state=ready]');
  expect(await canvas.evaluate((node) => getComputedStyle(node).backgroundImage)).toBe('none');
  await expect
    .poll(async () =>
      apart(await pixelsIn(await canvas.screenshot(), { width: 150, height: 99 }), poster),
    )
    .toBeLessThan(3);
  const code = (await Promise.all(scripts)).join();
  expect(
    ['maxCoverage', 'characterPool', 'floyd-steinberg', 'autoLevels'].filter((word) =>
      code.includes(word),
    ),
  ).toEqual(['maxCoverage']);
});
