import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { picturePath } from '../support/node.js';
import { accessibilityProblems, tabTo } from '../support/workbench.js';
import { button, cards, stateIs, useFolderPages } from './folder-pages.js';
import { serveScene } from './folder.js';

const open = useFolderPages();

test('the library filters, orders and pages, and follows the disk', async () => {
  const served = await serveScene();
  for (let n = 1; n <= 13; n++) served.put(`r${n}`, '{');
  const page = await open(served, 'library?order=name');
  await page.getByText('r1.limner.json:1').waitFor();
  await page.getByRole('button', { name: 'Page 2' }).click();
  await expect.poll(() => cards(page)).toEqual(['r13']);

  const name = '<img src=x onerror=alert(1)> & "é"';
  served.put(name, { effect: 'rolls' });
  await expect.poll(() => cards(page)).toEqual(['r12', 'r13']);
  await page.getByRole('combobox', { name: 'Order' }).click();
  await page.getByRole('option', { name: 'Newest first' }).click();
  await expect.poll(async () => (await cards(page))[0]).toBe(name);
  await page.getByRole('radio', { name: 'Rolls' }).check();
  await page.reload();
  await expect.poll(() => cards(page)).toEqual([name]);
  await page.getByRole('link', { name, exact: true }).click();
  await stateIs(page, 'Saved');
});

test('rename, duplicate and delete work by keyboard, show in another tab, and are undone in turn', async () => {
  const served = await serveScene();
  const path = served.put(
    'a',
    Buffer.from('\ufeff// mine\n{"version":1,"effect":"clouds","options":{"count":0}}', 'utf16le'),
  );
  const original = readFileSync(path);
  const [page, other] = [await open(served, 'library'), await open(served, 'library?order=name')];
  const press = async (name) => {
    await tabTo(button(page, name));
    await page.keyboard.press('Enter');
  };
  const expectCards = (names) => expect.poll(() => cards(other)).toEqual(names);

  await press('Rename a');
  await page.keyboard.type('b?\n');
  await page.getByText('A name cannot have').waitFor();
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await page.getByText('Renamed a to b', { exact: true }).waitFor();
  await press('Duplicate b');
  await page.getByText('Made b-copy').waitFor();
  await expectCards(['b', 'b-copy']);
  await press('Delete b');
  await expectCards(['b-copy']);

  for (const [message, names] of [
    ['Deleted b', ['b', 'b-copy']],
    ['Made b-copy', ['b']],
    ['Renamed a to b', ['a']],
  ]) {
    await page.getByText(message).waitFor();
    await page.keyboard.press('Enter');
    await expectCards(names);
  }
  expect(readFileSync(path).equals(original)).toBe(true);
});

test('Render all survives a reload, and can be cancelled', async () => {
  const served = await serveScene();
  // Far more work than any machine finishes before the button is pressed.
  const slow = {
    effect: 'clouds',
    source: undefined,
    options: { count: 3 },
  };
  served.put('a');
  for (let seed = 0; seed < 600; seed++) served.put(`slow${seed}`, { ...slow, seed });
  const page = await open(served, 'library?effect=letters');
  await button(page, 'Render all').click();
  await page.getByText(/Recipe \d+ of 601/).waitFor();
  await expect.poll(() => existsSync(join(served.art, 'rendered/a.png'))).toBe(true);
  await page.reload();
  await page.getByText(/Recipe \d+ of 601/).waitFor();
  await button(page, 'Cancel rendering').click();
  await page.getByText('Cancelled. What was finished is kept').first().waitFor();
  expect(existsSync(join(served.art, 'rendered/slow99.png'))).toBe(false);
  await button(page, 'Render all').waitFor();
});

test('an uploaded SVG cannot run script, even opened as a page', async () => {
  const served = await serveScene();
  const page = await open(served, 'library');
  const script = 'document.documentElement.id = "ran"';
  const buffer = Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" id="still" onload='${script}'><script>${script}</script></svg>`,
  );
  await page
    .getByLabel('Upload a picture')
    .setInputFiles({ name: 'a.svg', mimeType: 'image/svg+xml', buffer });
  await page.getByText('Added a.svg').waitFor();
  await page.goto(`${served.origin}/api/pictures/a.svg`);
  expect(await page.evaluate(() => document.documentElement.id)).toBe('still');
});

test('an upload shows its progress, and can be cancelled', async () => {
  const served = await serveScene();
  const page = await open(served, 'library');
  await page.getByText('No recipes yet').waitFor();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 5e4,
  });
  const buffer = Buffer.concat([readFileSync(picturePath('forms/web.webp')), Buffer.alloc(4e6)]);
  await page
    .getByLabel('Upload a picture')
    .setInputFiles({ name: 'big.webp', mimeType: 'image/webp', buffer });
  const bar = page.getByRole('progressbar', { name: 'Uploading' });
  await expect.poll(async () => +(await bar.getAttribute('aria-valuenow'))).toBeGreaterThan(0);
  await button(page, 'Cancel the upload').click();
  await bar.waitFor({ state: 'detached' });
  expect(readdirSync(served.art)).toEqual(['photo.png']);
});

test.each(['light', 'dark'])(
  'axe finds nothing in a full library on a phone, in %s',
  async (colorScheme) => {
    const served = await serveScene();
    served.put('a-very-long-name-'.repeat(6));
    served.put('broken', { options: { scael: 2 } });
    const page = await open(served, 'library', {
      colorScheme,
      viewport: { width: 360, height: 740 },
    });
    await button(page, 'Duplicate broken').click();
    await page.getByText('Made broken-copy').waitFor();
    await button(page, 'Render all').click();
    await page.getByRole('list', { name: 'Problems' }).waitFor();
    await page.getByText('Not everything could be rendered').first().waitFor();
    expect(await accessibilityProblems(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await button(page, 'Rename broken').click();
    expect(await accessibilityProblems(page)).toEqual([]);
  },
);
