import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { decodePixels } from '../support/node.js';
import { brightness, difference } from '../support/pixels.js';
import { useApp } from './app.js';
import { serve, useVisits } from './visit.js';

const visit = useVisits();
const pixelsOf = async (target) => decodePixels(await target.screenshot());
/** For people to look at. */
const keepPicture = (page, name) =>
  page.screenshot({ path: join(root, `test/apps/__screenshots__/${name}.png`) });

describe('the script tag', () => {
  const app = useApp(['examples/script-tag']);

  test('draws its boat, and again on request', async () => {
    const { page, complaints } = await visit(await serve(app.folder));
    await page.waitForSelector('#boat[data-draw-state=finished]');
    await keepPicture(page, 'script-tag');
    const whole = await pixelsOf(page.locator('#boat'));

    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.getByRole('button', { name: 'All at once' }).click();
    const blank = await pixelsOf(page.locator('#boat'));
    expect(brightness(blank) - brightness(whole)).toBeGreaterThan(40);
    await page.clock.resume();
    await page.waitForSelector('#boat[data-draw-state=finished]');
    expect(difference(whole.data, (await pixelsOf(page.locator('#boat'))).data)).toBeLessThan(0.5);
    expect(complaints).toEqual([]);
  });
});

describe('custom elements', () => {
  const app = useApp(['examples/elements']);

  test('print the cat, and again in the look that is chosen', async () => {
    const { page, complaints } = await visit(await serve(app.folder));
    const art = page.locator('canvas[data-state=ready]');
    const first = await pixelsOf(art);
    await page.waitForSelector('limner-draw[data-draw-state=finished]');
    await keepPicture(page, 'elements');
    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: 'Newsprint' }).click();
    await expect
      .poll(async () => difference(first.data, (await pixelsOf(art)).data))
      .toBeGreaterThan(8);
    expect(complaints).toEqual([]);
  });
});

describe('Vite with React', () => {
  const app = useApp(['examples/react']);

  test('builds without Vue, and flies from a sunset into the night', async () => {
    expect(app.has('vue')).toBe(false);
    expect((await app.succeed('npm', 'run', 'build')).stderr).not.toMatch('limner');
    const { page, complaints } = await visit(await serve(app.path('dist')));
    await page.waitForSelector('[data-draw-state=finished]', { state: 'attached' });
    await page.waitForFunction(() => document.querySelector('.sky canvas').width > 128);
    await keepPicture(page, 'react');
    const sunset = brightness(await pixelsOf(page));

    await page.getByRole('combobox').click();
    await page.keyboard.type('reykjavik');
    await page.getByRole('option', { name: 'Reykjavík' }).click();
    await page.getByRole('heading', { name: 'Reykjavík at 23:15' }).waitFor();
    // A click waits until the wave has left.
    await page.getByRole('heading').click();
    await expect.poll(async () => brightness(await pixelsOf(page))).toBeLessThan(sunset * 0.75);
    await page.getByRole('button', { name: 'Surprise me' }).click();
    await page.getByRole('heading', { name: 'Bergen at 15:05' }).waitFor();
    expect(complaints).toEqual([]);
  });
});

describe('Vite with Vue', () => {
  const app = useApp(['examples/vue']);

  test('builds without React, and changes its ink and its print', async () => {
    expect(['react', '@types/react'].filter(app.has)).toEqual([]);
    expect((await app.succeed('npm', 'run', 'build')).stderr).not.toMatch('limner');
    const { page, complaints } = await visit(await serve(app.path('dist')));
    const art = page.locator('canvas[data-state=ready]');
    let last = await pixelsOf(art);
    expect(brightness(last)).toBeGreaterThan(30);
    await keepPicture(page, 'vue');
    async function expectOtherArt() {
      await expect
        .poll(async () => difference(last.data, (await pixelsOf(art)).data))
        .toBeGreaterThan(8);
      last = await pixelsOf(art);
    }

    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: 'Blueprint' }).click();
    await expectOtherArt();
    await page.getByRole('button', { name: 'Page 2' }).click();
    await page.getByRole('heading', { name: 'The shop cat' }).waitFor();
    await expectOtherArt();
    expect(complaints).toEqual([]);
  });
});
