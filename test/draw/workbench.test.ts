import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CLI, run, scratchFolder } from '../support/node.js';
import { runSnippet } from '../support/run-snippet.js';
import { copyCode, downloadWith, useWorkbench } from '../support/workbench.js';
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

test('the copied code runs, and the command writes the file that the page exports', async () => {
  const page = await open('draw');
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'my logo.svg'), logo);
  await choose(page, 'my logo.svg', logo);
  await page.getByText('my logo.svg', { exact: true }).waitFor();
  await page.getByRole('switch', { name: 'Loop' }).check();

  for (const language of ['JavaScript', 'React', 'Vue']) {
    const app = await runSnippet(page, language, await copyCode(page, language), {
      files: { '/my logo.svg': join(cwd, 'my logo.svg') },
    });
    await app.locator('[data-draw-state=playing] .k2').waitFor({ state: 'attached' });
    await app.close();
  }
  await run(
    'sh',
    ['-c', (await copyCode(page, 'CLI')).replace('npx limner', '"$0" "$1"'), process.execPath, CLI],
    { cwd },
  );
  const { name, path } = await downloadWith(page.getByRole('button', { name: 'Animated SVG' }));
  expect(readFileSync(join(cwd, name), 'utf8')).toBe(`${readFileSync(path, 'utf8')}\n`);
});
