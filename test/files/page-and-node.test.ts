import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import sharp from 'sharp';
import { afterAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run-command.js';
import { decodePicture, openPicture } from '../../src/node/picture/decode.js';
import { exifBlock } from '../support/exif.js';
import { picturePath } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { withChunk } from '../support/png.js';

const browser = await launchChromium();
afterAll(() => browser.close());
const page = await browser.newPage();
const { outputFiles } = await build({
  entryPoints: [join(root, 'src/core/picture/load-picture.ts')],
  bundle: true,
  globalName: 'loader',
  write: false,
});
await page.addScriptTag({ content: outputFiles[0].text });

async function expectSameInPage(inNode, file, type) {
  const inPage = await page.evaluate(
    async ([bytes, type]) => {
      const blob = new Blob([new Uint8Array(bytes)], { type });
      const { width, height, pixels } = await window.loader.loadPicture(
        'test',
        blob,
        new AbortController().signal,
      );
      return { width, height, bytes: new Uint8Array(pixels.buffer) };
    },
    [[...file], type],
  );
  expect([inNode.width, inNode.height]).toEqual([inPage.width, inPage.height]);
  expect(difference(new Uint8Array(inNode.pixels.buffer), inPage.bytes)).toBeLessThan(1.5);
}

const agree = async (file) => expectSameInPage(await decodePicture(file, 'photo'), file);
const photo = readFileSync(picturePath('tiff/reference.png'));
const ORIENTATIONS = [1, 2, 3, 4, 5, 6, 7, 8];

test.each(['jpeg', 'png', 'webp', 'avif'])(
  'every EXIF orientation of a %s is the same',
  async (format) => {
    for (const orientation of ORIENTATIONS)
      await agree(await sharp(photo).withMetadata({ orientation }).toFormat(format).toBuffer());
  },
);

test('so is that of a PNG with its EXIF after its pixels', async () => {
  for (const orientation of ORIENTATIONS)
    await agree(withChunk(photo, 'eXIf', exifBlock(orientation), 'IEND'));
});

test.each([
  ...[
    'p3.jpg',
    'p3.png',
    'p3-16.png',
    'p3.webp',
    'p3.avif',
    'p3.bmp',
    'grey.png',
    'grey-16.png',
  ].map((name) => `profiles/${name}`),
  ...['cmyk.jpg', 'sixteen-bit.png', 'palette.png'].map((name) => `forms/${name}`),
  'margin.gif',
])('%s has the same colours', (path) => agree(readFileSync(picturePath(path))));

const square = '<rect class="a" id="b" x="10" y="10" width="30" height="30"/>';

test.each([
  ['classes and ids', '', '<style>.a, .c {fill:red} g > #b {stroke:blue;stroke-width:8}</style>'],
  [
    'variables',
    '',
    '<style>:root{--ink:teal;--b:var(--ink)} .a{fill:var(--b, rgb(1,2,3))}</style>',
  ],
  [
    'rules for screens and for print',
    '',
    '<style>@media screen{.a{fill:red}} @media print{.a{fill:blue}}</style>',
  ],
  ['a background', 'style="background-color:navy"', ''],
  ['a background in a rule', '', '<style>svg{background:gold}</style>'],
  ['a viewBox of another shape', 'viewBox="0 0 50 50" fill="red"', ''],
])('an SVG with %s is the same', async (_, attributes, style) => {
  const file = Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="50" ${attributes}>${style}<g>${square}</g></svg>`,
  );
  await expectSameInPage(
    await (await openPicture(file, 'logo')).read(80, 50),
    file,
    'image/svg+xml',
  );
});
