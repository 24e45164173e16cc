import { readdirSync, readFileSync } from 'node:fs';
import * as backend from '@napi-rs/canvas';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { exifBlock, storing, withOrientation } from '../../../test/support/exif.js';
import { picturePath } from '../../../test/support/node.js';
import { withChunk } from '../../../test/support/png.js';
import { difference } from '../../../test/support/pixels.js';
import { decodePicture, openPicture } from './decode.js';
import { readHeader } from './header.js';
import { readTiffDirectory, Tag, withDirectory } from './tiff-directory.js';

const file = (path) => readFileSync(picturePath(path));
const decode = (bytes) => decodePicture(bytes, 'photo');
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
  ...['planar-tiled', 'large-tile', 'cmyk-16', 'big', 'spare-channel', 'lab'].map((name) => [
    name,
    'reference',
    1,
  ]),
  ['four-bit', 'reference', 9],
  ['grey', 'grey', 1],
  ['grey-jpeg', 'grey', 2],
  ...['fax', 'fax-group3', 'fax-group3-2d'].map((name) => [name, 'fax', 1]),
])('reads a TIFF that is %s', async (name, wanted, tolerance) => {
  expect(
    difference(await bytesOf(file(`tiff/${name}.tiff`)), await bytesOf(file(`tiff/${wanted}.png`))),
  ).toBeLessThan(tolerance);
});

test.each(['IDAT', 'IEND'])(
  'a PNG with an EXIF orientation before %s comes out upright',
  async (next) => {
    const png = file('tiff/reference.png');
    const [stored, upright] = await Promise.all(
      [png, withChunk(png, 'eXIf', exifBlock(6), next)].map(decode),
    );
    expect([upright.width, upright.height, upright.pixels[33]]).toEqual([34, 51, stored.pixels[0]]);
  },
);

test.each(readdirSync(picturePath('profiles')))('the profile of %s is applied', async (name) => {
  const bytes = file(`profiles/${name}`);
  const wanted = await bytesOf(file(`tiff/${name.startsWith('grey') ? 'grey' : 'reference'}.png`));
  expect(difference(await bytesOf(bytes), wanted)).toBeLessThan(1.5);
});

test('CMYK with a profile is read by it, and not as plain inks', async () => {
  for (const format of ['tiff', 'jpeg']) {
    const inks = await sharp(file('forms/reference.png'))
      .withIccProfile('cmyk')
      .toFormat(format, { quality: 100, compression: 'none' })
      .toBuffer();
    // The press cannot print every colour of the photo.
    expect(difference(await bytesOf(inks), reference)).toBeLessThan(8);
  }
});

test.each([
  ['a gamma of 1', 'gAMA', [0, 1, 0x86, 0xa0], [229, 168, 122]],
  ['Display P3 by its number', 'cICP', [12, 13, 0, 1], [215, 93, 31]],
])('a PNG that states %s is converted', async (_, type, data, wanted) => {
  const create = { width: 1, height: 1, channels: 3, background: 'rgb(200, 100, 50)' };
  const png = withChunk(await sharp({ create }).png().toBuffer(), type, data);
  expect([...(await bytesOf(png))]).toEqual([...wanted, 255]);
});

test("the space around a GIF's small first frame is transparent", async () => {
  const { width, pixels } = await decode(file('margin.gif'));
  expect([width, pixels[0], pixels[4 * width + 5] >>> 24]).toEqual([60, 0, 255]);
});

test.each([
  ...forms.map((name) => `forms/${name}`),
  'tiff/large-tile.tiff',
  'tiff/spare-channel.tiff',
  'profiles/p3.bmp',
])('%s is read straight to any size', async (path) => {
  const opened = await openPicture(file(path), 'photo');
  const original = file(`${path.startsWith('forms') ? 'forms' : 'tiff'}/reference.png`);
  expect(opened.width / opened.height).toBe(1.5);
  for (const [width, height] of [
    [37, 29],
    [400, 21],
    [1, 1],
  ]) {
    const picture = await opened.read(width, height);
    const wanted = await sharp(original)
      .resize(width, height, { fit: 'fill' })
      .ensureAlpha()
      .raw()
      .toBuffer();
    expect([picture.width, picture.height]).toEqual([width, height]);
    expect(difference(new Uint8Array(picture.pixels.buffer), wanted)).toBeLessThan(6);
  }
  await expect(opened.read(70_000, 1)).rejects.toMatchObject({ code: 'TOO_LARGE' });
});

test("keeps a TIFF's transparency", async () => {
  expect((await bytesOf(file('tiff/alpha.tiff')))[3]).toBe(128);
});

test.each([
  [file('phone.heic'), 'UNSUPPORTED_FORMAT', /photo is HEIC.*magick in.heic out.jpg/],
  [file('tiff/zstd.tiff'), 'UNSUPPORTED_FORMAT', /compression 50000.*magick in.tiff/],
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
])('refuses a huge %s by its header', async (name, enlarge) => {
  const bytes = file(`forms/${name}`);
  enlarge(bytes);
  await expect(decodePicture(bytes, 'photo')).rejects.toMatchObject({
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
  [
    'Deflate data that fails its checksum',
    () => {
      const bytes = file('tiff/deflate.tiff');
      const [{ offset, length }] = readTiffDirectory(bytes).chunks;
      bytes[offset + length - 1] ^= 1;
      return bytes;
    },
  ],
  ['a JPEG larger than its strip', () => tiffWith('jpeg', { [Tag.width]: 2 })],
  ['a huge tile', () => tiffWith('tiled', { [Tag.tileWidth]: 10_000, [Tag.tileHeight]: 10_000 })],
])('a TIFF with %s is damaged', async (_, make) => {
  await expect(decode(make())).rejects.toMatchObject({ code: 'DAMAGED_IMAGE' });
});

/** A TIFF with fields added, changed or taken out. */
function described(name, fields) {
  const bytes = file(`tiff/${name}.tiff`);
  return withDirectory(bytes, { ...readTiffDirectory(bytes).fields, ...fields });
}

test.each([
  ['an orientation of 0', 'plain', { [Tag.orientation]: [0] }],
  ['no lengths for its strips', 'packbits', { [Tag.stripByteCounts]: undefined }],
  ['a name that does not end', 'plain', { 305: Uint8Array.of(65, 66) }],
  ['a unit of resolution that does not exist', 'tiled', { 296: [0] }],
  ['a profile that is none', 'plain', { [Tag.iccProfile]: new Uint8Array(200) }],
  ['alpha that it does not declare', 'alpha', { [Tag.extraSamples]: undefined }],
])('a carelessly written TIFF opens with %s', async (_, name, fields) => {
  expect(await bytesOf(described(name, fields))).toEqual(await bytesOf(file(`tiff/${name}.tiff`)));
});

test("reads a fax whose rows are runs alone, as in TIFF's own coding", async () => {
  // White 2, black 3, white 3; and then white 0, black 8.
  const rows = [0b0111_10_10, 0b00_000000, 0b00110101, 0b000101_00];
  const fax = withDirectory(Uint8Array.of(0x49, 0x49, 42, 0, 0, 0, 0, 0, ...rows), {
    [Tag.width]: [8],
    [Tag.height]: [2],
    [Tag.compression]: [2],
    [Tag.stripOffsets]: [8],
    [Tag.stripByteCounts]: [rows.length],
  });
  const dots = Array.from((await decode(fax)).pixels, (pixel) => (pixel & 255 ? '.' : '#'));
  expect(dots.join('')).toBe('..###...########');
});
