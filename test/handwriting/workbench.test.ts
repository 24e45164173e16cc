import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderHandwriting } from 'limner/node';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { downloadWith } from '../support/workbench.js';
import {
  box,
  button,
  dialog,
  readJson,
  stateIs,
  useFolderPages,
} from '../workbench/folder-pages.js';
import { serveScene } from '../workbench/folder.js';

const open = useFolderPages();
const font = join(root, 'fonts/DejaVuSansMono.ttf');

test('text in a chosen font is exported, saved as a recipe, and opened from the library', async () => {
  const scene = await serveScene();
  const page = await open(scene, 'handwriting?text=Hello');
  await page
    .getByLabel('Choose a font')
    .setInputFiles({ name: 'torn.ttf', mimeType: 'font/ttf', buffer: Buffer.from('no') });
  await page.getByText('torn.ttf is not a TTF').waitFor();
  await page.getByLabel('Choose a font').setInputFiles(font);
  await page.getByText('DejaVuSansMono.ttf', { exact: true }).waitFor();
  await box(page, 'Text').fill('Hi there');

  const { path } = await downloadWith(button(page, 'SVG'));
  expect(readFileSync(path, 'utf8')).toBe(`${await renderHandwriting('Hi there', { font })}`);

  await button(page, 'Save').click();
  await dialog(page).getByRole('textbox', { name: 'Name' }).fill('greeting');
  await button(dialog(page), 'Save').click();
  await stateIs(page, 'Saved');
  expect(readJson(join(scene.art, 'greeting.limner.json'))).toMatchObject({
    source: 'DejaVuSansMono.ttf',
    write: { text: 'Hi there' },
    outputs: [{ format: 'svg' }],
  });

  await page.goto(`${scene.origin}/#/library`);
  await page.getByRole('link', { name: 'greeting' }).click();
  await stateIs(page, 'Saved');
  await page.locator('.handwriting-paper').getByText('Hi there').waitFor();
});
