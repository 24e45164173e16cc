import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/node.js';
import { copyCode, downloadWith, runCopiedCommand, useWorkbench } from '../support/workbench.js';
import { cases, svgOf } from './cases.js';

const open = useWorkbench();
const logo = svgOf(cases.classes);
const choose = (page, name, content) =>
  page
    .getByLabel('Choose')
    .setInputFiles({ name, mimeType: 'image/svg+xml', buffer: Buffer.from(content) });

test('a chosen SVG keeps its own styles and can be scrubbed; a bad one is explained', async () => {
  const page = await open('draw');
  await choose(page, 'logo.svgz', gzipSync(logo));
  const line = page.locator('.paper .k1').first();
  expect(await line.evaluate((path) => getComputedStyle(path).stroke)).toBe('rgb(128, 0, 128)');
  const shots = new Set();
  for (const value of ['0', '0.5', '1']) {
    await page.getByRole('slider', { name: 'Progress' }).fill(value);
    shots.add((await page.locator('.stage .paper').screenshot()).toString('base64'));
  }
  expect(shots.size).toBe(3);
  await choose(page, 'torn.svg', '<svg><g></svg>');
  await page.getByText('line 1, column 9').waitFor();
  expect(await line.count()).toBe(1);
});

test('the copied command writes the file that the page exports', async () => {
  const page = await open('draw');
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'my logo.svg'), logo);
  await choose(page, 'my logo.svg', logo);
  await page.getByText('my logo.svg', { exact: true }).waitFor();
  for (const name of ['Loop', 'Rough', 'Boil']) await page.getByRole('switch', { name }).check();

  await runCopiedCommand(await copyCode(page, 'CLI'), cwd);
  const { name, path } = await downloadWith(page.getByRole('button', { name: 'Animated SVG' }));
  expect(readFileSync(join(cwd, name), 'utf8')).toBe(`${readFileSync(path, 'utf8')}\n`);
});

test('a clicked shape is directed, in the page and in its export; what the import drops is said', async () => {
  const page = await open('draw');
  await choose(page, 'logo.svg', svgOf(`${cases.classes}<image href="photo.png"/>`));
  await page.getByText('The import left out the reference to "photo.png".').waitFor();
  await page.getByRole('slider', { name: 'Progress' }).fill('1');
  const line = page.locator('.stage .k1').first();
  const { x, y, width, height } = await line.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await page.getByRole('radio', { name: 'Skip' }).check();
  await page.getByRole('slider', { name: 'Progress' }).fill('0');
  expect(
    await line.evaluate((path) => [
      path.dataset.draw,
      getComputedStyle(path).stroke,
      path.style.length,
    ]),
  ).toEqual(['skip', 'rgb(128, 0, 128)', 0]);
  const { path } = await downloadWith(page.getByRole('button', { name: 'Animated SVG' }));
  expect(readFileSync(path, 'utf8').match(/data-draw="skip"/g)).toHaveLength(1);
});
