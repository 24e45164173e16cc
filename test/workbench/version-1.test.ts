import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderLetters } from 'limner/node';
import { lettersSchema } from 'limner/schema';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { decodePixels, scratchFolder } from '../support/node.js';
import { brightness } from '../support/pixels.js';
import { runSnippet } from '../support/run-snippet.js';
import { copyCode, downloadWith, runCopiedCommand, useWorkbench } from '../support/workbench.js';

// The editor, on the links and the options of version 1 recipes.
const open = useWorkbench();
const coffee = join(root, 'workbench/app/public/samples/coffee.jpg');
const artIn = (page, scope = '.stage') =>
  page.locator(`${scope} canvas[data-state=ready]`).evaluate((canvas) => canvas.toDataURL());
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('it opens on the sample as letter art, with a control for each option', async () => {
  const page = await open('letters');
  expect(brightness(await decodePixels(await artIn(page)))).toBeGreaterThan(60);
  for (const { label } of Object.values(lettersSchema)) {
    expect(await page.getByLabel(label, { exact: true }).count(), label).toBeGreaterThan(0);
  }
});

test('the preview follows a slider before it is let go', async () => {
  const page = await open('letters');
  const before = await artIn(page);
  await page.getByRole('slider', { name: 'Tile size' }).hover();
  await page.mouse.down();
  await expect.poll(() => artIn(page)).not.toBe(before);
  await page.mouse.up();
  expect(await copyCode(page, 'CLI')).toMatch(/^(?!.*--columns).*--tile-size 25/s);
});

test('a wrong value is explained, and the art stays', async () => {
  const page = await open('letters');
  const before = await artIn(page);
  await page.getByRole('textbox', { name: 'Background', exact: true }).fill('blurple');
  await page.getByText('must be a CSS colour').waitFor();
  expect(await artIn(page)).toBe(before);
});

test('a large photo gets a scale that fits, and comes along to a look', async () => {
  const page = await open('letters');
  await artIn(page);
  const buffer = await sharp(coffee).resize(6000, 4000).jpeg().toBuffer();
  await page
    .getByLabel('Choose')
    .setInputFiles({ name: 'big.jpg', mimeType: 'image/jpeg', buffer });
  await expect.poll(() => page.locator('.code code').textContent()).toContain('scale: 0.2');
  await page.locator('.stage canvas[data-state=ready][aria-label^=Your]').waitFor();
  await expect.poll(() => button(page, 'PNG').isEnabled()).toBe(true);
  expect(await page.locator('.notice').textContent()).toBe('');
  await button(page, 'Newsprint').click();
  await expect.poll(() => page.locator('.code code').textContent()).toMatch(/big.jpg.*newsprint/);
});

test('going on with steps takes the options that a step has too, and Back returns', async () => {
  const page = await open('clouds?sky=storm&count=2&seed=5');
  await page.getByRole('link', { name: 'Go on with steps' }).click();
  await button(page, /^Tune Clouds/).waitFor();
  await artIn(page);
  expect(await page.locator('.code code').textContent()).toContain(
    "clouds({ sky: 'storm', count: 2 })",
  );
  await page.goBack();
  await expect.poll(() => page.locator('.code code').textContent()).toContain('limner/clouds');
});

test('every format downloads', async () => {
  const page = await open('letters');
  const signatures = {
    PNG: /^\x89PNG/,
    JPG: /^\xff\xd8/,
    WEBP: /^RIFF/,
    SVG: /^<svg/,
    HTML: /^<!doctype html>/,
    TXT: /^.{75}\n/,
    ANS: /^\x1b\[/,
  };
  for (const [format, signature] of Object.entries(signatures)) {
    const { name, path } = await downloadWith(button(page, format));
    expect(name).toBe(`coffee-letters.${format.toLowerCase()}`);
    expect(readFileSync(path, 'latin1').slice(0, 100)).toMatch(signature);
  }
});

test('the copied code gives the art in the preview, whatever is in the pool', async () => {
  const page = await open('letters');
  const characterPool = `'"\\&amp;</script>{{a}}$(b)\``;
  await artIn(page);
  await button(page, 'Reset to defaults').click();
  await page.getByRole('textbox', { name: 'Pool' }).fill(characterPool);
  await page.getByRole('textbox', { name: 'Hue from' }).fill('-40');

  for (const language of ['JavaScript', 'React', 'Vue']) {
    const code = await copyCode(page, language);
    const app = await runSnippet(page, language, code, {
      html: '<canvas></canvas>',
      files: { '/coffee.jpg': coffee },
    });
    expect((await artIn(app, 'body')) === (await artIn(page)), language).toBe(true);
    await app.close();
  }

  const cwd = scratchFolder();
  copyFileSync(coffee, join(cwd, 'coffee.jpg'));
  await runCopiedCommand(await copyCode(page, 'CLI'), cwd);
  expect(
    readFileSync(join(cwd, 'art.png')).equals(
      await renderLetters(coffee, { characterPool, hueMin: -40, seed: 1 }),
    ),
  ).toBe(true);
});
