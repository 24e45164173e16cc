import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseRecipe, renderRecipe } from 'limner/node';
import { expect, test } from 'vitest';
import { picturePath } from '../support/node.js';
import { accessibilityProblems } from '../support/workbench.js';
import { box, button, dialog, readJson, stateIs, tune, useFolderPages } from './folder-pages.js';
import { serveScene } from './folder.js';

const open = useFolderPages();

test.each([
  ['art', 'coffee-art', ['coffee.jpg']],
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

test('steps are saved with one that is switched off, a font and comments, and open again', async () => {
  const served = await serveScene();
  const path = served.put(
    'a',
    `{
  "version": 2, "source": "photo.png",
  "steps": [
    { "effect": "adjust" }, // mine
    { "effect": "letters", "options": { "fontFile": "a.ttf" } }
  ],
  "outputs": { "format": "txt", "widths": [40] }
}`,
  );
  const saved = () => parseRecipe(readFileSync(path));
  const page = await open(served, 'art?recipe=a');
  await stateIs(page, 'Saved');
  await page.getByText('leave this file out').waitFor();
  await page.getByRole('switch', { name: 'Use Adjust' }).uncheck();
  await tune(page, 'Columns', '20');
  await button(page, 'Save').click();
  await stateIs(page, 'Saved');
  expect(readFileSync(path, 'utf8')).toContain('{ "effect": "adjust", "enabled": false }, // mine');
  expect(saved().steps[1].options).toEqual({ fontFile: 'a.ttf', columns: 20 });

  await page.getByRole('link', { name: 'Library' }).click();
  await page.getByRole('link', { name: 'a', exact: true }).click();
  await stateIs(page, 'Saved');
  expect(await page.getByRole('switch', { name: 'Use Adjust' }).isChecked()).toBe(false);

  // This look has no text, so saving asks for another format.
  await button(page, 'Newsprint').click();
  await button(page, 'Save').click();
  await button(dialog(page), 'Save').click();
  await stateIs(page, 'Saved');
  expect(saved()).toEqual({
    version: 2,
    source: 'photo.png',
    seed: 0,
    look: 'newsprint',
    outputs: [{ format: 'png' }],
  });
});

test('art with no picture is saved with its shape and no source', async () => {
  const served = await serveScene();
  const page = await open(served, 'art?look=newsprint');
  await button(page, 'No picture').click();
  await tune(page, 'Aspect ratio', '3');
  await button(page, 'Save').click();
  await button(dialog(page), 'Save').click();
  await stateIs(page, 'Saved');
  const [file] = await renderRecipe(join(served.art, 'sky.limner.json'));
  expect(file).toMatchObject({ width: 1600, height: 533 });
  expect(readdirSync(served.art).sort()).toEqual(['photo.png', 'sky.limner.json']);
});

test('a look that is picked on a version 1 recipe starts a new one, and leaves the file as it is', async () => {
  const served = await serveScene();
  const path = served.put('a', { options: { preset: 'neon' } });
  const before = readFileSync(path, 'utf8');
  const page = await open(served, 'letters?recipe=a');
  await stateIs(page, 'Saved');
  await button(page, 'Newsprint').click();
  await stateIs(page, 'Not saved yet');
  await button(page, 'Save').click();
  await box(page, 'Name').fill('a');
  await button(dialog(page), 'Save').click();
  await page.getByText('a already exists').waitFor();
  expect(readFileSync(path, 'utf8')).toBe(before);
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
  await page.getByRole('link', { name: 'Art from photo.png' }).waitFor();
  await page.getByRole('link', { name: 'a', exact: true }).click();
  await stateIs(page, 'Saved');
  const width = () => page.locator('.stage > canvas').evaluate((canvas) => canvas.width);
  await expect.poll(width).toBe(300);
  writeFileSync(join(served.art, 'photo.png'), readFileSync(picturePath('tiff/reference.png')));
  await expect.poll(width).toBeLessThan(100);
  await stateIs(page, 'Saved');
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
