import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { looks } from 'limner/art';
import { renderArt, renderRecipe } from 'limner/node';
import { effectSchemas } from 'limner/schema';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { decodePixels, picturePath, scratchFolder } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { runSnippet } from '../support/run-snippet.js';
import { copyCode, downloadWith, runCopiedCommand, useWorkbench } from '../support/workbench.js';
import { box, button, tune } from './folder-pages.js';

const open = useWorkbench();
const coffee = join(root, 'workbench/app/public/samples/coffee.jpg');
const linkTo = (steps, more = '') =>
  `art?steps=${encodeURIComponent(JSON.stringify(steps))}${more}`;
const pictureOf = (canvas) => canvas.evaluate((node) => node.toDataURL());
const artIn = (page) => pictureOf(page.locator('.stage canvas[data-state=ready]').first());
const stepsIn = (page) => () => page.locator('.step-name b').allTextContents();
const thumbnailsIn = (page) =>
  page
    .locator('.looks canvas[data-state=ready]')
    .evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));

async function recipeIn(page) {
  await page.getByRole('radio', { name: 'Recipe' }).check();
  return JSON.parse(await page.locator('.code code').textContent());
}

test('a large photo is decoded once, and shows in every look, none of which moves', async () => {
  const page = await open('art');
  const places = () =>
    page
      .locator('.looks button')
      .evaluateAll((all) => all.map((node) => JSON.stringify(node.getBoundingClientRect())));
  const count = Object.keys(looks).length;
  const before = await places();
  await expect.poll(async () => new Set(await thumbnailsIn(page)).size).toBe(count);
  const [samples, sample] = [await thumbnailsIn(page), await artIn(page)];

  await page.evaluate(() => {
    const decode = createImageBitmap;
    window.decodes = 0;
    window.createImageBitmap = (source, ...rest) => {
      if (source instanceof Blob) window.decodes++;
      return decode(source, ...rest);
    };
  });
  const buffer = await sharp(coffee).resize(3000, 4000).flop().jpeg().toBuffer();
  await page
    .getByLabel('Choose')
    .setInputFiles({ name: 'big.jpg', mimeType: 'image/jpeg', buffer });
  await expect
    .poll(async () => new Set([...samples, ...(await thumbnailsIn(page))]).size)
    .toBe(2 * count);
  await tune(page, 'Columns', '40');
  await expect.poll(() => artIn(page)).not.toBe(sample);
  expect(await page.evaluate('decodes')).toBe(1);
  expect(await places()).toEqual(before);
});

test('a picture can be dropped or pasted, an SVG too, and a bad one leaves the last in place', async () => {
  const page = await open('art?look=newsprint');
  let last = await artIn(page);
  await page.getByLabel('Choose').setInputFiles(picturePath('forms/cut-short.jpg'));
  await page.getByText(/cut-short.jpg did not open.*damaged or cut short/).waitFor();
  expect((await artIn(page)) === last).toBe(true);
  for (const [kind, path, type] of [
    ['drop', picturePath('forms/web.webp'), ''],
    ['paste', join(root, 'test/recipes/versions/2/mark.svg'), 'image/svg+xml'],
  ]) {
    await page.evaluate(
      ([event, bytes, options]) => {
        const data = new DataTransfer();
        data.items.add(new File([new Uint8Array(bytes)], `<b>${event}`, options));
        dispatchEvent(
          event === 'drop'
            ? new DragEvent(event, { dataTransfer: data })
            : new ClipboardEvent(event, { clipboardData: data }),
        );
      },
      [kind, [...readFileSync(path)], { type }],
    );
    await page.getByText(`<b>${kind}`, { exact: true }).waitFor();
    await expect.poll(async () => (await artIn(page)) === last).toBe(false);
    last = await artIn(page);
  }
  expect(await page.locator('.notice').textContent()).toBe('');
});

test('every effect can be added, and has a control for each option', async () => {
  const page = await open(linkTo([]));
  for (const { label, options } of Object.values(effectSchemas)) {
    await button(page, `Add ${label}`).click();
    const panel = page.getByRole('group', { name: `Options of ${label}` });
    for (const option of Object.values(options))
      expect(
        await panel.getByLabel(option.label, { exact: true }).count(),
        option.label,
      ).toBeGreaterThan(0);
  }
  await artIn(page);
  expect(await page.locator('.notice').textContent()).toBe('');
});

test('steps are moved by key and by pointer, switched off and removed, and each is undone', async () => {
  const page = await open(
    linkTo([{ effect: 'adjust' }, { effect: 'halftone' }, { effect: 'distort' }]),
  );
  const steps = stepsIn(page);
  const first = await artIn(page);
  await button(page, 'Move Adjust').press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect.poll(steps).toEqual(['Halftone', 'Distort', 'Adjust']);
  await page.getByText('Adjust is now step 3 of 3').waitFor();

  await button(page, 'Move Distort').dragTo(button(page, 'Move Halftone'));
  await expect.poll(steps).toEqual(['Distort', 'Halftone', 'Adjust']);
  await page.getByRole('switch', { name: 'Use Adjust' }).uncheck();
  await button(page, 'SVG').waitFor();
  await button(page, 'Remove Distort').click();
  expect((await recipeIn(page)).steps).toEqual([
    { effect: 'halftone' },
    { effect: 'adjust', enabled: false },
  ]);
  await expect.poll(async () => (await artIn(page)) === first).toBe(false);

  for (let change = 0; change < 5; change++) await button(page, 'Undo').click();
  await expect.poll(steps).toEqual(['Adjust', 'Halftone', 'Distort']);
  await expect.poll(async () => (await artIn(page)) === first).toBe(true);
});

test('colours, lists and JSON are tuned, and a wrong value is explained and changes nothing', async () => {
  const page = await open(
    linkTo([{ effect: 'rolls', options: { rolls: ['SepiaFilter'] } }, { effect: 'halftone' }]),
  );
  await page.getByRole('radio', { name: 'Your own' }).check();
  await button(page, 'Inks: add a colour').click();
  await page.getByLabel('Inks: colour 2').fill('#00aa88');
  await button(page, 'Inks: remove colour 1').click();
  await box(page, 'Paper').fill('blurple');
  await page.getByText('must be a CSS colour').waitFor();

  await button(page, /^Tune Rolls/).click();
  await page.getByRole('combobox', { name: 'Add to: Stack' }).click();
  await page.getByRole('option', { name: 'noise filter' }).click();
  await button(page, 'Remove sepia filter').click();
  await tune(page, 'Amounts, as JSON', '{"SepiaFilter":9}');
  expect((await recipeIn(page)).steps).toEqual([
    {
      effect: 'rolls',
      options: { rolls: ['NoiseFilter'], rollRandomConstMap: { SepiaFilter: 9 } },
    },
    { effect: 'halftone', options: { inks: ['#00aa88'] } },
  ]);
});

test("a link's wrong steps are named, and the rest of it holds", async () => {
  const page = await open(linkTo([{ effect: 'halftone', options: { columns: '<b>' } }], '&seed=7'));
  expect(await page.locator('.notice').textContent()).toMatch(/columns must be .*"<b>"/);
  expect(await recipeIn(page)).toMatchObject({ look: 'vivid', seed: 7 });
});

test('comparing lays the original exactly over the art, up to a line that keys move', async () => {
  const page = await open('art?look=newsprint');
  const art = await decodePixels(await artIn(page));
  await button(page, 'Compare').click();
  const original = page.locator('.comparison canvas[data-state=ready]');
  const shown = await decodePixels(await pictureOf(original));
  expect(Math.abs(shown.width - art.width)).toBeLessThan(3);
  const photo = await sharp(coffee)
    .resize(shown.width, shown.height)
    .ensureAlpha()
    .raw()
    .toBuffer();
  expect(difference(shown.data, photo)).toBeLessThan(4);
  await page.getByRole('slider', { name: 'How much of the original' }).press('Home');
  expect(await original.evaluate((node) => getComputedStyle(node).clipPath)).toContain('100%');
});

test('each format of the last step downloads, and no other is offered', async () => {
  const page = await open('art?look=blocks');
  await page.getByRole('radio', { name: '800 px' }).check();
  const signatures = { html: /^<!doctype html>/, txt: /^[^\n]{120}\n/u, ans: /^\x1b\[/ };
  for (const format of effectSchemas.letters.formats) {
    // The test of motion downloads the films.
    if (/mp4|webm/.test(format)) continue;
    const { name, path } = await downloadWith(button(page, format.toUpperCase()));
    expect(name).toBe(`coffee-blocks.${format}`);
    if (format in signatures) expect(readFileSync(path, 'utf8')).toMatch(signatures[format]);
    else
      expect(await sharp(path).metadata()).toMatchObject({
        format: { jpg: 'jpeg', avif: 'heif' }[format] ?? format,
        width: 800,
      });
  }
  await button(page, 'Newsprint').click();
  await expect
    .poll(() => page.locator('.downloads button').allTextContents())
    .toEqual(effectSchemas.halftone.formats.map((format) => format.toUpperCase()));
});

const POOL = `'"\\&amp;</script>{{a}}$(b)\`, c=d`;
test.each([
  ['a look', 'art?look=newsprint&seed=3', coffee, { look: 'newsprint', seed: 3 }],
  ...[
    [
      'steps',
      [
        { effect: 'adjust', options: { exposure: -0.5 } },
        { effect: 'letters', options: { columns: 30, characterPool: POOL } },
      ],
      '',
      coffee,
      {},
    ],
    [
      'art with no picture',
      [
        { effect: 'clouds', options: { count: 2 } },
        { effect: 'halftone', options: { inks: 'cmyk', paper: '#fed' } },
      ],
      '&aspect=4',
      null,
      { height: 400 },
    ],
  ].map(([name, steps, more, input, options]) => [
    name,
    linkTo([...steps, { effect: 'distort', enabled: false }], more),
    input,
    { steps, ...options },
  ]),
])('the code for %s runs, and draws the same', async (_, link, input, options) => {
  const page = await open(link);
  for (const language of ['JavaScript', 'React', 'Vue', 'HTML']) {
    const app = await runSnippet(page, language, await copyCode(page, language), {
      html: language === 'JavaScript' ? '<canvas></canvas>' : '',
      files: { '/coffee.jpg': coffee },
    });
    const drawn = await decodePixels(await pictureOf(app.locator('canvas[data-state=ready]')));
    const size = { width: drawn.width, height: input ? undefined : drawn.height };
    const wanted = await decodePixels(Buffer.from(await renderArt(input, { ...options, ...size })));
    expect(difference(drawn.data, wanted.data), language).toBeLessThan(2);
    await app.close();
  }

  const cwd = scratchFolder();
  const wanted = await renderArt(input, options);
  copyFileSync(coffee, join(cwd, 'coffee.jpg'));
  expect(await runCopiedCommand(await copyCode(page, 'CLI'), cwd)).toMatchObject({ code: 0 });
  expect(readFileSync(join(cwd, 'art.png')).equals(wanted)).toBe(true);
  writeFileSync(join(cwd, 'a.limner.json'), await copyCode(page, 'Recipe'));
  expect(Buffer.from((await renderRecipe(join(cwd, 'a.limner.json')))[0].data).equals(wanted)).toBe(
    true,
  );
});

test('the camera is live, and is let go when it is turned off', async () => {
  const page = await open('art?look=newsprint');
  await page.evaluate(() => {
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => (window.camera = await ask(wanted));
  });
  await button(page, 'Camera').click();
  await page.getByRole('img', { name: 'your camera' }).waitFor();
  for (let change = 0; change < 3; change++) {
    const before = await artIn(page);
    await expect.poll(async () => (await artIn(page)) === before).toBe(false);
  }
  await button(page, 'Camera').click();
  await expect.poll(() => page.evaluate(() => window.camera.active)).toBe(false);
});
