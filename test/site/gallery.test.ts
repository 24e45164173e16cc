import { readFileSync } from 'node:fs';
import { looks } from 'limner/art';
import sharp from 'sharp';
import { test } from 'vitest';
import { picturePath } from '../support/node.js';
import { axeViolations, sidewaysScroll } from './checks.js';
import { MIN_INK } from './examples.js';
import { colorAt, inkShare, pixelsOf } from './pixels.js';
import { visit } from './visit.js';

const cardOf = (page, name) =>
  page.locator('.look-card').filter({ has: page.getByRole('button', { name, exact: true }) });

async function openGallery(test, view?) {
  const visited = await visit(test, 'gallery.html', view);
  await visited.page.locator('.look-card[aria-busy=false]').first().waitFor();
  return visited;
}

/** Twelve megapixels, stored on its side. Upright it is a portrait, red above and blue below. */
function phonePhoto() {
  const halves = `<svg xmlns="http://www.w3.org/2000/svg" width="4000" height="3000">
    <rect width="2000" height="3000" fill="#f44"/><rect x="2000" width="2000" height="3000" fill="#118"/>
  </svg>`;
  return sharp(Buffer.from(halves)).withMetadata({ orientation: 6 }).jpeg().toBuffer();
}

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      return transfer;
    },
    [name, bytes.toString('base64')],
  );
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
}

test('every look paints, each in its own way, and in a worker', async (test) => {
  const { page, faults } = await visit(test, 'gallery.html');
  await test.expect
    .poll(() => page.locator('.look-card[aria-busy=false]').count())
    .toBe(Object.keys(looks).length);
  const pictures = new Set();
  for (const name of Object.keys(looks)) {
    const pixels = await pixelsOf(cardOf(page, name).locator('canvas[data-state=ready]'));
    test.expect(inkShare(pixels), name).toBeGreaterThan(10 * MIN_INK);
    pictures.add(pixels.data.toString('base64'));
  }
  test.expect(pictures.size).toBe(Object.keys(looks).length);
  // A worker that a bundler has broken is ended, and its work goes to the main thread.
  test.expect(page.workers()).not.toEqual([]);
  test.expect(faults).toEqual([]);
});

test("a phone's photo that is dropped shows upright, and is sent nowhere", async (test) => {
  const { expect } = test;
  const { page, faults } = await openGallery(test);
  const sent = [];
  page.context().on('request', (request) => {
    if (request.method() !== 'GET' || request.url().includes('?')) sent.push(request.url());
  });
  await drop(page, 'IMG_0001.JPG', await phonePhoto());
  await page.getByText('Showing “IMG_0001.JPG”.').waitFor();
  const card = cardOf(page, 'blocks').and(page.locator('[aria-busy=false]'));
  const pixels = await pixelsOf(card.locator('canvas'));
  expect(pixels.width / pixels.height).toBeCloseTo(3 / 4, 1);
  const redOverBlue = (x, y) => colorAt(pixels, x, y)[0] > colorAt(pixels, x, y)[2];
  expect([0.25, 0.75].flatMap((y) => [0.25, 0.75].map((x) => redOverBlue(x, y)))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([...sent, ...faults]).toEqual([]);
});

test('a file that cannot be shown is named, and the last photo stays', async (test) => {
  const { page, faults } = await openGallery(test, 'narrow');
  const pick = async (name, buffer) => {
    const choosing = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Choose a photo' }).click();
    await (await choosing).setFiles({ name, buffer, mimeType: 'application/octet-stream' });
  };
  const read = (path) => readFileSync(picturePath(path));
  await pick('me.jpg', read('portrait.jpg'));
  await page.getByText('Showing “me.jpg”.').waitFor();
  for (const [name, bytes, problem] of [
    ['<b>notes.txt', Buffer.from('Buy milk'), 'is not a picture'],
    ['cut.jpg', read('forms/cut-short.jpg'), 'is damaged or cut short'],
    ['IMG_2.HEIC', read('phone.heic'), 'is in a format that this browser cannot read'],
  ]) {
    await pick(name, bytes);
    await test.expect
      .poll(() => page.getByRole('alert').textContent())
      .toContain(`“${name}” ${problem}.`);
  }
  await page.getByRole('img', { name: 'Your photo in the look vivid' }).waitFor();
  test.expect(faults).toEqual([]);
});

test.for(['wide', 'narrow'])(
  'a click on a look gives its code and its file, %s',
  async (view, test) => {
    const { expect } = test;
    const { page, faults } = await openGallery(test, view);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await cardOf(page, 'newsprint').click();
    const dialog = page.getByRole('dialog', { name: 'newsprint' });
    const canvas = dialog.locator('canvas[data-state=ready]');
    expect(inkShare(await pixelsOf(canvas))).toBeGreaterThan(10 * MIN_INK);
    expect(await dialog.locator('pre').textContent()).toContain(
      '<limner-art src="/coffee.jpg" look="newsprint"',
    );
    expect([...(await axeViolations(page)), ...(await sidewaysScroll(page))]).toEqual([]);

    await dialog.getByRole('button', { name: 'Command line' }).click();
    await dialog.getByRole('button', { name: 'Copy the code' }).click();
    await dialog.getByText('Copied.').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      'npx limner render coffee.jpg -o newsprint.png --look newsprint',
    );

    const downloading = page.waitForEvent('download');
    await dialog.getByRole('button', { name: 'Save as PNG' }).click();
    expect(await sharp(await (await downloading).path()).metadata()).toMatchObject({
      format: 'png',
      width: 1600,
    });
    await page.keyboard.press('Escape');
    await dialog.waitFor({ state: 'detached' });
    expect(faults).toEqual([]);
  },
);
