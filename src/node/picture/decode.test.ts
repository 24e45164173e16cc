import { readdirSync, readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import * as backend from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storing, withOrientation } from '../../../test/support/exif.js';
import { picturePath } from '../../../test/support/node.js';
import { difference } from '../../../test/support/pixels.js';
import { decodePicture } from './decode.js';
import { decodeFax } from './fax.js';
import { readHeader } from './header.js';
import { Tag } from './tiff-directory.js';

const file = (path) => readFileSync(picturePath(path));
const decode = (bytes) => decodePicture(backend, bytes, 'photo');
const bytesOf = async (bytes) => new Uint8Array((await decode(bytes)).pixels.buffer);
const forms = readdirSync(picturePath('forms')).filter((name) => !/^(black|cut)/.test(name));
const reference = await bytesOf(file('forms/reference.png'));

test.each(forms)('%s is the reference picture, and its header says so', async (name) => {
  expect(readHeader(file(`forms/${name}`))).toMatchObject({
    width: 300,
    height: 200,
    complete: true,
  });
  expect(difference(await bytesOf(file(`forms/${name}`)), reference)).toBeLessThan(4);
});

test.each(forms)('%s is refused when cut short', async (name) => {
  const whole = file(`forms/${name}`);
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 20, max: Math.floor(whole.length * 0.95) }),
      async (length) => {
        await expect(decode(whole.subarray(0, length))).rejects.toMatchObject({
          code: 'DAMAGED_IMAGE',
        });
      },
    ),
    { numRuns: 15 },
  );
});

test('a JPEG may have data after its end, as motion photos do; a thumbnail is not its end', async () => {
  await expect(
    decode(Buffer.concat([file('forms/progressive.jpg'), Buffer.alloc(999, 0xff)])),
  ).resolves.toMatchObject({ width: 300 });
  await expect(decode(withOrientation(file('forms/cut-short.jpg'), 1))).rejects.toMatchObject({
    code: 'DAMAGED_IMAGE',
  });
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'a JPEG in EXIF orientation %i comes out upright',
  async (orientation) => {
    const context = backend
      .createCanvas(...(orientation > 4 ? [200, 300] : [300, 200]))
      .getContext('2d');
    context.transform(...storing(orientation, 300, 200));
    context.drawImage(await backend.loadImage(file('forms/reference.png')), 0, 0);
    const jpeg = withOrientation(await context.canvas.encode('jpeg', 95), orientation);
    expect(difference(await bytesOf(jpeg), reference)).toBeLessThan(4);
  },
);

test.each([
  ...['plain', 'deflate', 'packbits', 'big-endian-16', 'tiled', 'planar', 'strips', 'cmyk'].map(
    (name) => [name, 'reference', 1],
  ),
  ...[2, 3, 4, 5, 6, 7, 8].map((orientation) => [`turned-${orientation}`, 'reference', 1]),
  ...['palette', 'jpeg', 'jpeg-ycbcr'].map((name) => [name, 'reference', 6]),
  ['grey', 'grey', 1],
  ['grey-jpeg', 'grey', 2],
  ...['fax', 'fax-group3', 'fax-group3-2d'].map((name) => [name, 'fax', 1]),
])('reads a TIFF that is %s', async (name, wanted, tolerance) => {
  expect(
    difference(await bytesOf(file(`tiff/${name}.tiff`)), await bytesOf(file(`tiff/${wanted}.png`))),
  ).toBeLessThan(tolerance);
});

test('a PNG in an EXIF orientation comes out upright', async () => {
  const png = file('tiff/reference.png');
  const exif = withOrientation(new Uint8Array(2), 6).subarray(12, 38);
  const chunk = Buffer.concat([
    Buffer.of(0, 0, 0, exif.length),
    Buffer.from('eXIf'),
    exif,
    Buffer.alloc(4),
  ]);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  const [stored, upright] = await Promise.all(
    [png, Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)])].map(decode),
  );
  expect([upright.width, upright.height, upright.pixels[33]]).toEqual([34, 51, stored.pixels[0]]);
});

test("keeps a TIFF's transparency", async () => {
  expect((await bytesOf(file('tiff/alpha.tiff')))[3]).toBe(128);
});

test.each([
  [file('phone.heic'), 'UNSUPPORTED_FORMAT', /photo is HEIC.*magick in.heic out.jpg/],
  [file('tiff/lab.tiff'), 'UNSUPPORTED_FORMAT', 'colour space 8'],
  [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'UNSUPPORTED_FORMAT', 'SVG'],
  [Buffer.from('BMW owners club, minutes of the meeting'), 'NOT_AN_IMAGE', 'photo is not an image'],
  [Buffer.alloc(0), 'NOT_AN_IMAGE', 'photo is not an image'],
])('names what it cannot read (%#)', async (bytes, code, message) => {
  await expect(decode(bytes)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test.each([
  ['reference.png', (bytes) => [16, 20].map((at) => bytes.writeUInt32BE(12_000, at))],
  [
    'progressive.jpg',
    (bytes) =>
      [5, 7].map((at) => bytes.writeUInt16BE(12_000, bytes.indexOf('ffc2', 0, 'hex') + at)),
  ],
  ['still.gif', (bytes) => [6, 8].map((at) => bytes.writeUInt16LE(12_000, at))],
  ['web.webp', (bytes) => [26, 28].map((at) => bytes.writeUInt16LE(12_000, at))],
  ['windows.bmp', (bytes) => [18, 22].map((at) => bytes.writeInt32LE(12_000, at))],
  [
    'modern.avif',
    (bytes) => [8, 12].map((at) => bytes.writeUInt32BE(12_000, bytes.indexOf('ispe') + at)),
  ],
  [
    'scan.tiff',
    (bytes) => [10, 22].map((at) => bytes.writeUInt16LE(12_000, bytes.readUInt32LE(4) + at)),
  ],
])('refuses a huge %s by its header, with no decoder at hand', async (name, enlarge) => {
  const bytes = file(`forms/${name}`);
  enlarge(bytes);
  await expect(decodePicture(undefined, bytes, 'photo')).rejects.toMatchObject({
    code: 'TOO_LARGE',
    message: expect.stringContaining('12000×12000'),
  });
});

/** `reference.png` as a TIFF, with some of its fields given other values. */
function tiffWith(name, fields) {
  const bytes = file(`tiff/${name}.tiff`);
  const start = bytes.readUInt32LE(4) + 2;
  for (let at = start; at < start + 12 * bytes.readUInt16LE(start - 2); at += 12) {
    const value = fields[bytes.readUInt16LE(at)];
    if (value !== undefined) bytes.writeUInt32LE(value, at + 8);
  }
  return bytes;
}

test.each([
  ['samples that are called a fax', () => tiffWith('plain', { [Tag.compression]: 4 })],
  ['LZW with a wrong code', () => file('tiff/tiled.tiff').fill(0xff, 40, 44)],
  ['a fax with a wrong code', () => file('tiff/fax.tiff').fill(0, 20, 24)],
  ['a strip that ends early', () => tiffWith('packbits', { [Tag.stripByteCounts]: 99 })],
  ['more Deflate data than its strip holds', () => tiffWith('deflate', { [Tag.height]: 1 })],
  ['a JPEG larger than its strip', () => tiffWith('jpeg', { [Tag.width]: 2 })],
  ['a huge tile', () => tiffWith('tiled', { [Tag.tileWidth]: 10_000, [Tag.tileHeight]: 10_000 })],
])('a TIFF with %s is damaged', async (_, make) => {
  await expect(decode(make())).rejects.toMatchObject({ code: 'DAMAGED_IMAGE' });
});

test("reads a fax whose rows are runs alone, as in TIFF's own coding", () => {
  // White 2, black 3, white 3; and then white 0, black 8.
  const rows = Uint8Array.of(0b0111_10_10, 0b00_000000, 0b00110101, 0b000101_00);
  expect([...decodeFax(rows, 'huffman', 8, 2)]).toEqual([0b00111000, 0xff]);
});
