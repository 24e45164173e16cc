import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apart, ffmpeg, probe, readBack } from '../motion/files.js';
import { scratchFolder } from '../support/node.js';
import { accessibilityProblems, downloadWith, useWorkbench } from '../support/workbench.js';
import { button, tune } from './folder-pages.js';

const open = useWorkbench();
const artIn = (page) =>
  page
    .locator('.stage canvas[data-state=ready]')
    .first()
    .evaluate((node) => node.toDataURL());

async function download(page, format) {
  const { name, path } = await downloadWith(button(page, format));
  const named = join(scratchFolder(), name);
  copyFileSync(path, named);
  return named;
}

test('a value gets a start and an end, which the timeline scrubs and every format holds', async () => {
  const page = await open('art?look=newsprint');
  await artIn(page);
  expect(await page.locator('.transport').count()).toBe(0);
  await page.getByTitle('Change columns over time').click();
  await tune(page, 'At the start', '10');
  await tune(page, 'Duration', '400');
  await tune(page, 'Frame rate', '10');
  await page.getByRole('slider', { name: 'Progress' }).fill('0');
  await page.getByText('0.0 of 0.4 s').waitFor();
  await expect.poll(async () => (await artIn(page)) === (await artIn(page))).toBe(true);
  const first = await artIn(page);
  await page.getByRole('slider', { name: 'Progress' }).fill('1');
  await expect.poll(async () => (await artIn(page)) === first).toBe(false);
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.getByRole('radio', { name: 'Recipe' }).check();
  expect(JSON.parse(await page.locator('.code code').textContent())).toMatchObject({
    motion: { durationMs: 400, fps: 10 },
    steps: [{}, { options: { columns: { from: 10, to: 120 } } }],
  });
  await page.getByRole('radio', { name: '480 px' }).check();
  for (const format of ['GIF', 'WEBP', 'MP4', 'WEBM']) {
    const { frames, delays } = await readBack(await download(page, format));
    expect([delays, frames[0].width, apart(frames[0], frames[3]) > 20]).toEqual([
      [100, 100, 100, 100],
      480,
      true,
    ]);
  }
});

test('an export shows its progress and can be cancelled, and a film keeps its sound', async () => {
  const page = await open('art?look=boil&durationMs=600000');
  await artIn(page);
  await button(page, 'MP4').click();
  await page.getByText(/\d+ of 4500 frames, \d+ s left/).waitFor();
  await button(page, 'Cancel').click();
  await page.locator('.exporting').waitFor({ state: 'detached' });

  const film = join(scratchFolder(), 'clip.mp4');
  ffmpeg('-f lavfi -i testsrc2=s=96x64:r=10:d=1 -f lavfi -i sine=d=1 -pix_fmt yuv420p', film);
  await page.getByLabel('Choose').setInputFiles(film);
  await button(page, 'Newsprint').click();
  await page.getByText(/of 1.0 s/).waitFor();
  const { starts, audio } = probe(await download(page, 'MP4'));
  expect([starts.length, audio.codec_name]).toEqual([10, 'aac']);
});

test('a sketch draws itself at the press of a button, in the preview and in its SVG', async () => {
  const page = await open('art?look=sketch');
  const finished = await artIn(page);
  await button(page, 'Draw itself').click();
  await page.getByRole('slider', { name: 'Progress' }).fill('0.2');
  await expect.poll(() => artIn(page)).not.toBe(finished);
  expect(readFileSync(await download(page, 'SVG'), 'utf8')).toContain('5000ms linear 1}');
  await button(page, 'Draw itself').click();
  await expect.poll(() => page.locator('.transport').count()).toBe(0);
});
