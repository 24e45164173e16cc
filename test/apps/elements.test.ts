import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodePixels, picturePath } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { AS_LAST_TESTED, useApp } from './app.js';
import { serve, useVisits } from './visit.js';

const visit = useVisits();
const submitted = (page) => page.evaluate(() => [...new FormData(document.forms[0])].flat());

async function buildAndVisit(app, program) {
  cpSync(picturePath('forms/reference.png'), app.path('public/photo.png'));
  const { stderr } = await app.succeed('node', `node_modules/.bin/${program}`, 'build');
  expect(stderr).not.toMatch('limner');
  return visit(await serve(app.path('dist'), "default-src 'self' blob: 'wasm-unsafe-eval'"));
}

async function choose(page, name) {
  await page.getByRole('combobox').click();
  await page.getByRole('option', { name }).click();
}

describe('Svelte', () => {
  const app = useApp(['test/apps/fixtures/svelte'], { flags: AS_LAST_TESTED });

  test('sets properties, hears events, and changes and moves children', async () => {
    const { page, complaints } = await buildAndVisit(app, 'vite');
    const art = async () =>
      (await decodePixels(await page.locator('canvas[data-state=ready]').screenshot())).data;
    const first = await art();
    await choose(page, 'COMIC');
    await expect.poll(async () => difference(first, await art())).toBeGreaterThan(8);
    expect(await submitted(page)).toEqual(['look', 'comic']);

    await page.getByRole('button', { name: 'Page 2' }).click();
    await page.getByRole('heading', { name: 'Second' }).waitFor();
    await page.getByText('2 of 2').waitFor();
    await page.locator('limner-border path[stroke=teal][d]').waitFor();
    await choose(page, 'LINOCUT');
    expect(await submitted(page)).toEqual(['look', 'linocut']);

    await page.locator('#blue[data-draw-state=finished]').waitFor();
    const controllers = await page.evaluateHandle(() =>
      [...document.querySelectorAll('limner-draw')].map(({ controller }) => controller),
    );
    await page.getByRole('button', { name: 'Swap' }).click();
    await page.locator('#blue ~ #red').waitFor();
    const places = await controllers.evaluate((all) =>
      [...document.querySelectorAll('limner-draw')].map((one) => all.indexOf(one.controller)),
    );
    expect([places, complaints]).toEqual([[1, 0], []]);
  });
});

describe('Astro', () => {
  const app = useApp(['test/apps/fixtures/astro'], { flags: AS_LAST_TESTED });

  test('writes the tags on the server, and only those that it imports are defined', async () => {
    const { page, complaints } = await buildAndVisit(app, 'astro');
    await page.locator('canvas[data-state=ready]').waitFor();
    await page.locator('limner-handwriting[data-draw-state=finished]').waitFor();
    await page.locator('limner-border path[stroke=teal][d]').waitFor();
    expect(await page.evaluate(() => customElements.get('limner-clouds'))).toBe(undefined);
    expect(await submitted(page)).toEqual(['fruit', 'Pear']);

    await choose(page, 'Plum');
    await page.getByRole('button', { name: 'Send' }).click();
    await page.waitForURL(/\?fruit=Plum$/);
    await page.getByRole('link', { name: 'Page 2' }).click();
    await page.waitForURL(/\?page=2$/);
    expect(complaints).toEqual([]);
  });
});
