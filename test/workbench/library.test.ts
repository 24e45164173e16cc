import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import limnerPlugin from 'limner/vite';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { decodePixels, limner, picturePath } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { accessibilityProblems, tabTo } from '../support/workbench.js';
import { serveScene } from './folder.js';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** Refusals are part of these tests, so only uncaught errors and outside requests count as problems. */
async function open({ origin }, hash, options) {
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('dialog', (dialog) => problems.push(dialog.message()));
  page.on(
    'request',
    (request) =>
      /^http/.test(request.url()) &&
      !request.url().startsWith(origin) &&
      problems.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(`${origin}/#/${hash}`);
  return page;
}

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const dialog = (page) => page.getByRole('dialog');
const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const cards = (page) => page.locator('.recipe-card h2').allTextContents();
const stateIs = (page, state) =>
  page.locator('.recipe-state').getByText(state, { exact: true }).waitFor();
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

async function tune(page, name, value) {
  await box(page, name).fill(value);
  await box(page, name).blur();
}

test(
  'a photo goes from upload, through tuning and the library, to a build and a Vite app',
  { timeout: 180_000 },
  async () => {
    const served = await serveScene();
    const { root, art, out, read } = served;
    const page = await open(served, 'library');
    await page.getByText('No recipes yet').waitFor();
    await page
      .getByLabel('Upload a picture')
      .setInputFiles(picturePath('forms/Café photo (1).JPG'));
    await page.getByRole('link', { name: 'Letters from Café photo (1).JPG' }).click();

    await button(page, 'Stitch').or(button(page, 'stitch')).click();
    await tune(page, 'Columns', '30');
    await tune(page, 'Pool', '█');
    await button(page, 'Save').click();
    await box(page, 'Name').fill('hero');
    await button(dialog(page), 'Save').click();
    await stateIs(page, 'Saved');
    expect(readJson(join(art, 'hero.limner.json'))).toMatchObject({
      source: 'Café photo (1).JPG',
      options: { columns: 30, characterPool: '█', colorMode: 'source' },
    });
    const tuned = await page.locator('.stage > canvas').evaluate((canvas) => canvas.toDataURL());

    await page.getByRole('link', { name: 'Library' }).click();
    await page.getByRole('searchbox').fill('hero');
    await expect.poll(() => cards(page)).toEqual(['hero']);
    await expect
      .poll(() => page.locator('.recipe-card img').evaluate((image) => image.naturalWidth))
      .toBe(640);
    await button(page, 'Render all').click();
    await page.getByText('Every recipe is rendered').first().waitFor();

    expect((await limner(['build', art, '-o', out])).code).toBe(0);
    const built = read('hero.png');
    expect(built.equals(readFileSync(join(art, 'rendered/hero.png')))).toBe(true);
    // The browser and Node each have their own copy of the font.
    const [inNode, inBrowser] = await Promise.all([built, tuned].map(decodePixels));
    expect(difference(inNode.data, inBrowser.data)).toBeLessThan(6);

    writeFileSync(
      join(root, 'index.html'),
      `<img><script type="module">import hero from './art/hero.limner.json'; Object.assign(document.images[0], hero);</script>`,
    );
    const config = { root, configFile: false, logLevel: 'silent', plugins: [limnerPlugin()] };
    await build(config);
    const app = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    onTestFinished(() => app.close());
    const visitor = await browser.newPage();
    const image = visitor.waitForResponse(/\.png$/);
    await visitor.goto(app.resolvedUrls.local[0]);
    expect(built.equals(await (await image).body())).toBe(true);
    await visitor.close();
  },
);

test.each([
  ['rolls', 'coffee-rolls', ['coffee.jpg']],
  ['clouds', 'sky', []],
  ['draw', 'lighthouse-draw', ['lighthouse.svg']],
])(
  'the %s page saves by keyboard, with its sample, and opens the recipe again',
  async (effect, name, pictures) => {
    const served = await serveScene();
    const page = await open(served, `${effect}?seed=5`);
    await stateIs(page, 'Not saved yet');
    await page.keyboard.press('Control+s');
    await dialog(page).waitFor();
    await page.keyboard.press('Enter');
    await stateIs(page, 'Saved');
    expect(readdirSync(served.art).sort()).toEqual(
      [`${name}.limner.json`, 'photo.png', ...pictures].sort(),
    );

    await page.getByRole('link', { name: 'Library' }).click();
    await page.getByRole('link', { name, exact: true }).click();
    await stateIs(page, 'Saved');
    expect(await box(page, 'Seed').inputValue()).toBe('5');
    expect(await button(page, 'Undo').isDisabled()).toBe(true);
  },
);

test('a dropped file is uploaded with its recipe, and what the page cannot show is kept', async () => {
  const served = await serveScene();
  const outputs = [{ format: 'webp', widths: [50] }, { format: 'svg' }];
  const path = served.put('a', { options: { alt: 'Kept' }, outputs });
  const page = await open(served, 'letters?recipe=a');
  await page.getByText('The preview leaves out alt').waitFor();
  await page.getByLabel('Choose').setInputFiles(picturePath('forms/web.webp'));
  await stateIs(page, 'Unsaved changes');
  await expect.poll(() => box(page, 'Scale').inputValue()).toBe('4');
  await button(page, 'Save').click();
  await stateIs(page, 'Saved');
  expect(readJson(path)).toMatchObject({ source: 'web.webp', options: { alt: 'Kept' }, outputs });

  await button(page, 'Undo that').click();
  await expect.poll(() => readJson(path).source).toBe('photo.png');
});

test('a file that was never saved is named when it is gone', async () => {
  const page = await open(await serveScene(), 'rolls');
  await page.getByLabel('Choose').setInputFiles(picturePath('forms/web.webp'));
  await page.waitForURL(/unsaved/);
  await page.reload();
  await page.getByText('web.webp was not saved').waitFor();
});

test('a recipe whose file has gone is saved again whole, preset and all', async () => {
  const served = await serveScene();
  const kept = {
    options: { preset: 'neon', alt: 'Kept' },
    outputs: [{ format: 'webp', widths: [50] }, { format: 'svg' }],
  };
  const path = served.put('a', kept);
  const page = await open(served, 'letters?recipe=a');
  await stateIs(page, 'Saved');
  rmSync(path);
  await stateIs(page, 'Not in the folder');
  await tune(page, 'Hue from', '200');
  await button(page, 'Save').click();
  await button(dialog(page), 'Save').click();
  await stateIs(page, 'Saved');
  const { options, outputs } = readJson(path);
  expect({ options, outputs }).toEqual({ ...kept, options: { ...kept.options, hueMin: 200 } });
});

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

test('an open recipe follows its file, until there is unsaved work; then saving is a conflict', async () => {
  const served = await serveScene();
  const path = served.put('a', { seed: 1 });
  const page = await open(served, 'letters?recipe=a');
  await stateIs(page, 'Saved');
  served.put('a', { seed: 2 });
  await expect.poll(() => box(page, 'Seed').inputValue()).toBe('2');

  await tune(page, 'Seed', '3');
  served.put('a', { seed: 4 });
  await stateIs(page, 'Changed on disk too');
  await page.reload();
  await stateIs(page, 'Changed on disk too');
  await button(page, 'Save').click();
  await dialog(page).getByRole('row', { name: 'seed 4 3' }).waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(readJson(path).seed).toBe(4);
  await button(page, 'Replace it').click();
  await stateIs(page, 'Saved');
  expect(readJson(path).seed).toBe(3);

  await tune(page, 'Seed', '5');
  served.put('a', { seed: 6 });
  await button(page, 'Save').click();
  await button(page, 'Use the file').click();
  await stateIs(page, 'Saved');
  expect(await box(page, 'Seed').inputValue()).toBe('6');
  await button(page, 'Undo').click();
  expect(await box(page, 'Seed').inputValue()).toBe('5');
});

test('a source that is replaced on disk shows at once', async () => {
  const served = await serveScene();
  served.put('a');
  const page = await open(served, 'library');
  await page.getByRole('link', { name: 'Letters from photo.png' }).waitFor();
  await page.getByRole('link', { name: 'a', exact: true }).click();
  await stateIs(page, 'Saved');
  const width = () => page.locator('.stage > canvas').evaluate((canvas) => canvas.width);
  await expect.poll(width).toBe(300);
  writeFileSync(join(served.art, 'photo.png'), readFileSync(picturePath('tiff/reference.png')));
  await expect.poll(width).toBeLessThan(100);
  await stateIs(page, 'Saved');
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

test('without its server the page says so, keeps the work, and saves it once the server is back', async () => {
  const served = await serveScene();
  const path = served.put('a');
  const page = await open(served, 'letters?recipe=a');
  await stateIs(page, 'Saved');
  await served.stop();
  await page.getByText('The server is away').waitFor();
  await tune(page, 'Seed', '9');
  await button(page, 'Save').click();
  await stateIs(page, 'Waiting for the server');
  await served.restart();
  await stateIs(page, 'Saved');
  expect(readJson(path).seed).toBe(9);
  expect(await page.getByText('The server is away').count()).toBe(0);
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
