import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderClouds } from 'limner/node';
import { expect, test } from 'vitest';
import { docsExamples } from '../support/docs.js';
import { decodePixels, limner, scratchFolder } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { runSnippet } from '../support/run-snippet.js';
import { accessibilityProblems, copyCode, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();
const size = { width: 320, height: 180 };
const flags = ['--width', '320', '--height', '180', '--seed', '3', '--sky', 'sunset'];
const pixels = async (file) => (await decodePixels(file)).data;

test('the PNG, the SVG and the page show one sky, and the SVG drifts', async () => {
  const cwd = scratchFolder();
  for (const name of ['sky.png', 'sky.svg'])
    expect((await limner(['clouds', '-o', name, ...flags], { cwd })).stderr).toBe(
      `Wrote ${name}\n`,
    );
  const png = await pixels(join(cwd, 'sky.png'));
  const other = await pixels(await renderClouds({ ...size, sky: 'sunset', seed: 4 }));
  expect(difference(png, other)).toBeGreaterThan(3);

  const page = await open('distort', { reducedMotion: 'reduce' });
  const code = `import { clouds } from 'limner/clouds';
    window.sky = clouds(document.querySelector('div'), { seed: 3, sky: 'sunset' });`;
  const html = `<div style="width:320px;height:180px"></div>${readFileSync(join(cwd, 'sky.svg'))}`;
  const app = await runSnippet(page, 'JavaScript', code, { html });
  await app.waitForFunction('window.sky?.get().isReady');
  for (const selector of ['body > div', 'svg'])
    expect(difference(png, await pixels(await app.locator(selector).screenshot()))).toBeLessThan(1);

  const left = async () => (await app.locator('image').last().boundingBox()).x;
  const still = await left();
  await app.emulateMedia({ reducedMotion: 'no-preference' });
  await expect.poll(left).toBeGreaterThan(still + 2);
});

test('a sky may be transparent or in your own colours, and goes to a pipe', async () => {
  const corner = async (...more) => [
    ...(await pixels((await limner(['clouds', ...flags, '--count', '0', ...more])).bytes)).slice(
      0,
      4,
    ),
  ];
  expect(await corner('--sky', 'none')).toEqual([0, 0, 0, 0]);
  expect(await corner('--sky-colors', 'rgb(1, 2, 3)')).toEqual([1, 2, 3, 255]);
});

test.each([
  ['-o sky.bmp', '.png, .jpg, .webp, .svg'],
  ['-o a.png --range 101', '--range must be a number from 1 to 100'],
  ['-o a.svg --cloud-colors fluffy', 'a CSS colour, got "fluffy"'],
  ['-o a.png --width 16000 --height 16000', 'the limit is 120 megapixels'],
])('%s is refused', async (line, message) => {
  const cwd = scratchFolder();
  const { code, stderr } = await limner(['clouds', ...line.split(' ')], { cwd });
  expect([code, stderr, readdirSync(cwd)]).toEqual([1, expect.stringContaining(message), []]);
});

test("the Workbench's code follows its controls, and the docs' examples run", async () => {
  const page = await open('clouds', { reducedMotion: 'reduce' });
  await page.getByRole('radio', { name: 'Storm' }).check();
  await page.getByRole('textbox', { name: 'Count', exact: true }).fill('12');
  await expect.poll(() => page.locator('.stage canvas').count()).toBe(12);
  expect(await copyCode(page, 'CLI')).toContain('--sky storm');
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('link', { name: 'Distort' }).click();
  for (const [language, code, html] of docsExamples('clouds')) {
    const app = await runSnippet(page, language, code, { html });
    await app.waitForFunction(() => {
      const canvas = [...document.querySelectorAll('canvas')].at(-1);
      return (
        canvas?.clientWidth &&
        canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height * 0.6, 1, 1).data[3]
      );
    });
    await app.close();
  }
});
