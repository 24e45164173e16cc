import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { picturePath } from '../../test/support/node.js';
import { difference } from '../../test/support/pixels.js';
import { decodePicture } from './picture/decode.js';
import { encodePicture, encodePlainly } from './raster.js';

const pictureOf = (pixel, width = 64, height = 64) => ({
  width,
  height,
  pixels: Int32Array.from({ length: width * height }, (_, at) => pixel(at)),
});
const bytesOf = ({ pixels }) => new Uint8Array(pixels.buffer);
const reread = async (file) => bytesOf(await decodePicture(await file, 'the output'));
const strokes = pictureOf((at) => (at % 4 ? 0xff000000 : 0xff0080ff));
const clear = pictureOf(() => 0);

test.each(['png', 'jpg', 'webp', 'avif'])(
  'thin strokes keep their colour in %s, with no alpha channel',
  async (format) => {
    const file = await encodePicture(strokes, format);
    expect(difference(await reread(file), bytesOf(strokes))).toBeLessThan(3);
    expect((await sharp(file).metadata()).hasAlpha).toBe(false);
  },
);

test.each(['png', 'webp', 'avif'])('%s keeps transparency', async (format) => {
  expect((await reread(encodePicture(clear, format)))[3]).toBe(0);
});

test('in a JPEG, transparency is white; for the older commands it is black', async () => {
  expect((await reread(encodePicture(clear, 'jpg')))[0]).toBe(255);
  expect((await reread(encodePlainly(clear, 'jpg')))[0]).toBe(0);
});

test('a photo is far smaller as WebP than as PNG', async () => {
  const photo = await decodePicture(readFileSync(picturePath('forms/reference.png')), 'photo');
  const [webp, png] = await Promise.all(
    ['webp', 'png'].map((format) => encodePicture(photo, format)),
  );
  expect(webp.length).toBeLessThan(png.length / 5);
});

test.each(['webp', 'avif'])('a side that %s cannot hold is refused', async (format) => {
  await expect(
    encodePicture(
      pictureOf(() => 0, 16385, 1),
      format,
    ),
  ).rejects.toMatchObject({ code: 'TOO_LARGE' });
});
