import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderLetters } from 'limner/node';
import { lettersSchema } from 'limner/schema';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { decodePixels, picturePath, scratchFolder } from '../support/node.js';
import { brightness } from '../support/pixels.js';
import { runSnippet } from '../support/run-snippet.js';
import { copyCode, downloadWith, runCopiedCommand, useWorkbench } from '../support/workbench.js';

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

test('a picture can be chosen, dropped or pasted, and a bad one is explained', async () => {
  const page = await open('letters');
  const before = await artIn(page);
  await page.getByLabel('Choose').setInputFiles(picturePath('forms/cut-short.jpg'));
  await page.getByText('damaged or cut short').waitFor();
  await expect.poll(async () => (await artIn(page)) === before).toBe(true);
  expect(await copyCode(page, 'CLI')).toMatch('coffee.jpg');
  for (const type of ['drop', 'paste']) {
    await page.evaluate(
      ([kind, bytes]) => {
        const data = new DataTransfer();
        data.items.add(new File([new Uint8Array(bytes)], `<b>${kind}.webp`));
        dispatchEvent(
          kind === 'drop'
            ? new DragEvent(kind, { dataTransfer: data })
            : new ClipboardEvent(kind, { clipboardData: data }),
        );
      },
      [type, [...readFileSync(picturePath('forms/web.webp'))]],
    );
    await page.getByText(`<b>${type}.webp`, { exact: true }).waitFor();
    expect(brightness(await decodePixels(await artIn(page)))).toBeGreaterThan(60);
  }
  expect(await page.locator('.notice').textContent()).toBe('');
});

test('the camera is live, and is let go when it is turned off', async () => {
  const page = await open('letters');
  await page.evaluate(() => {
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => (window.camera = await ask(wanted));
  });
  await button(page, 'Camera').click();
  await page.getByRole('img', { name: 'your camera' }).waitFor();
  for (let change = 0; change < 3; change++) {
    const before = await artIn(page);
    await expect.poll(() => artIn(page)).not.toBe(before);
  }
  await button(page, 'Camera').click();
  await expect.poll(() => page.evaluate(() => window.camera.active)).toBe(false);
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
