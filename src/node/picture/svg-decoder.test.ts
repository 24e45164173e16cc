import { once } from 'node:events';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { picturePath } from '../../../test/support/node.js';
import { openPicture } from './decode.js';

const RED = 0xff0000ff | 0;
const svg = (attributes, body = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;
const open = (file) => openPicture(Buffer.from(file), 'logo.svg');
const leftHalf = svg('viewBox="0 0 2 1"', '<rect width="1" height="1" fill="red"/>');

test.each([
  ['as it is', leftHalf],
  ['compressed', gzipSync(leftHalf)],
  ['in UTF-16', Buffer.from(`\ufeff${leftHalf}`, 'utf16le')],
  [
    'after a mark, a declaration and a comment',
    `\ufeff<?xml version="1.0"?>\r\n<!-- a -->${leftHalf}`,
  ],
])('an SVG %s is drawn sharply, stretched to the size asked', async (_, file) => {
  const { width, height, pixels } = await (await open(file)).read(1000, 3);
  expect([width, height, pixels[0], pixels[499], pixels[500], pixels[2499]]).toEqual([
    1000,
    3,
    RED,
    RED,
    0,
    RED,
  ]);
});

test.each([
  ['width="40" height="30" viewBox="0 0 1 1"', 40, 30],
  ['width="100%" height="100%" viewBox="0 0 200 100"', 200, 100],
  ['height="50" viewBox="0 0 2 1"', 100, 50],
  ['viewBox="0 0 1.5 1"', 500, 333],
  ['viewBox="0 0 300000 100000"', 300000, 100000],
  ['width="120"', 120, 150],
  ['', 300, 150],
])('<svg %s> is %i×%i', async (attributes, width, height) => {
  const opened = await open(svg(attributes));
  expect(opened).toMatchObject({ width, height });
  expect((await opened.read(6, 4)).pixels).toHaveLength(24);
});

test('a rule for every element does not change the size that is asked for', async () => {
  const file = svg(
    'viewBox="0 0 2 1"',
    '<style>*{height:128px!important;opacity:.5}</style><path d="M0 0h2v1H0" fill="red"/>',
  );
  const { pixels } = await (await open(file)).read(6, 4);
  // The root and the path each halve it, as in a browser.
  expect([pixels.length, Math.round((pixels[0] >>> 24) / 16)]).toEqual([24, 4]);
});

test('a text too long to lay out is refused', async () => {
  await expect(open(svg('', `<text>a<tspan>${'b'.repeat(50_000)}</tspan></text>`))).rejects.toThrow(
    'logo.svg: the SVG is past the limit of 50000 characters in one <text>',
  );
});

test('nothing outside the file is read', async () => {
  const requests = [];
  const server = createServer((request, response) => response.end(`${requests.push(request.url)}`));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const photo = picturePath('forms/reference.png');
  const images = [photo, pathToFileURL(photo), `http://127.0.0.1:${server.address().port}/a.png`]
    .map((href) => `<image width="9" height="9" href="${href}"/>`)
    .join('');
  const box = 'viewBox="0 0 9 9"';
  const nested = `<image width="9" height="9" href="data:image/svg+xml;base64,${btoa(svg(box, images))}"/>`;
  const { pixels } = await (await open(svg(box, images + nested))).read(9, 9);
  expect([pixels.some(Boolean), requests]).toEqual([false, []]);
});

const doubling = [1, 2, 3, 4].map((n) => `--v${n}:${`var(--v${n + 1})`.repeat(200)}`).join(';');

test.each([
  ['a web page', '<html><body></body></html>', 'NOT_AN_IMAGE'],
  ['half an SVGZ', gzipSync(leftHalf).subarray(0, 40), 'DAMAGED_IMAGE'],
  ['half an SVG', leftHalf.slice(0, -12), 'DAMAGED_IMAGE'],
])('%s is refused by name', async (_, file, code) => {
  await expect(open(file)).rejects.toMatchObject({
    code,
    message: expect.stringContaining('logo.svg'),
  });
});

test('variables that multiply are refused', async () => {
  await expect(open(svg(`style="${doubling}"`))).rejects.toMatchObject({ code: 'TOO_LARGE' });
});
