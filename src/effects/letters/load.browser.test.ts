import { expect, test } from 'vitest';
import { attach, canvasOf, pictureUrl, pixelsOf } from '../../../test/support/browser.js';
import { storing, withOrientation } from '../../../test/support/exif.js';
import { artOf, lettersOf } from '../../../test/support/letters.js';
import { brightness, difference } from '../../../test/support/pixels.js';
import { Letters } from './index.js';

const photo = pictureUrl('forms/reference.png');
const blob = await (await fetch(photo)).blob();
const bitmap = await createImageBitmap(blob);
const reference = await artOf(bitmap);
const drawn = () => canvasOf(300, 200, '#000', (context) => context.drawImage(bitmap, 0, 0));
const image = (src, more) => Object.assign(new Image(), more, { src });

test.each([
  ['a URL as text', () => photo],
  ['a URL', () => new URL(photo)],
  ['a data URL', () => drawn().toDataURL()],
  ['a Blob', () => blob],
  ['a File', () => new File([blob], 'photo.txt', { type: 'text/plain' })],
  [
    'an image that is still loading',
    () => image(`${photo}?delay=50`, { crossOrigin: '', width: 20 }),
  ],
  [
    'a lazy image that is hidden',
    () => attach(image(`${photo}?lazy`, { crossOrigin: '', loading: 'lazy', hidden: true })),
  ],
  ['a canvas', drawn],
  ['ImageData', () => pixelsOf(bitmap)],
])('reads %s', async (_, make) => {
  expect(difference((await artOf(make())).data, reference.data)).toBe(0);
});

test('reads the frame of a video, and an SVG', async () => {
  const film = drawn();
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    srcObject: film.captureStream(),
  });
  void video.play();
  // The first frames of a canvas's stream are black.
  function nextFrame() {
    film.getContext('2d').drawImage(bitmap, 0, 0);
    return artOf(video);
  }
  await expect
    .poll(async () => difference((await nextFrame()).data, reference.data))
    .toBeLessThan(1);
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="30"><rect width="60" height="30" fill="#fff"/></svg>';
  expect(brightness(await artOf(new Blob([svg], { type: 'image/svg+xml' })))).toBeGreaterThan(50);
});

test.each([
  'Café photo (1).JPG',
  'cmyk.jpg',
  'interlaced.png',
  'modern.avif',
  'palette.png',
  'progressive.jpg',
  'really-a-jpeg.png',
  'sixteen-bit.png',
  'still.gif',
  'web.webp',
  'windows.bmp',
])('%s gives the same art as the reference', async (name) => {
  expect(difference((await artOf(pictureUrl(`forms/${name}`))).data, reference.data)).toBeLessThan(
    1,
  );
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'a photo in EXIF orientation %i comes out upright',
  async (orientation) => {
    const stored = canvasOf(...(orientation > 4 ? [200, 300] : [300, 200]), '#000', (context) => {
      context.transform(...storing(orientation, 300, 200));
      context.drawImage(bitmap, 0, 0);
    });
    const jpeg = new Uint8Array(await (await fetch(stored.toDataURL('image/jpeg'))).arrayBuffer());
    expect(
      difference(
        (await artOf(new Blob([withOrientation(jpeg, orientation)]))).data,
        reference.data,
      ),
    ).toBeLessThan(1);
  },
);

const hugeSvg = '<svg xmlns="http://www.w3.org/2000/svg" width="12000" height="11000"/>';

test.each([
  ['a 404', () => pictureUrl('missing.png'), 'LOAD_FAILED', 'HTTP 404'],
  ['a broken image', () => image(pictureUrl('missing.png')), 'LOAD_FAILED', 'failed to load'],
  ['text', () => new Blob(['hello']), 'NOT_AN_IMAGE', 'not an image'],
  ['half a JPEG', () => pictureUrl('forms/cut-short.jpg'), 'DAMAGED_IMAGE', 'cut short'],
  ['half a PNG', () => blob.slice(0, 50_000), 'DAMAGED_IMAGE', 'cut short'],
  ['HEIC', () => pictureUrl('phone.heic'), 'UNSUPPORTED_FORMAT', /HEIC.*magick in.heic/],
  ['TIFF', () => pictureUrl('forms/scan.tiff'), 'UNSUPPORTED_FORMAT', 'TIFF'],
  ['a URL without CORS', () => `${photo}?no-cors`, 'CROSS_ORIGIN', 'Access-Control-Allow-Origin'],
  ['an image without CORS', () => image(`${photo}?no-cors`), 'CROSS_ORIGIN', 'crossorigin'],
  ['a picture smaller than a tile', () => canvasOf(5, 4), 'TILE_TOO_LARGE', '5×4'],
  [
    'a huge picture',
    () => new Blob([hugeSvg], { type: 'image/svg+xml' }),
    'TOO_LARGE',
    '12000×11000',
  ],
  ['a number', () => 7, 'INVALID_ARGUMENT', 'got 7'],
])('%s is refused, and the last picture stays', async (_, make, code, message) => {
  const letters = await lettersOf(bitmap);
  await expect(letters.loadImage(make())).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
  expect(letters.getDimensions()).toEqual({ w: 300, h: 198 });
});

test('of two overlapping loads the later wins, whichever is faster', async () => {
  const small = canvasOf(60, 30, '#fff');
  for (const [sources, size] of [
    [[`${photo}?delay=200`, small], { w: 60, h: 30 }],
    [[small, `${photo}?delay=50`], { w: 300, h: 198 }],
    [[pictureUrl('missing.png'), small, small], { w: 60, h: 30 }],
  ]) {
    const letters = new Letters();
    expect(await Promise.all(sources.map((source) => letters.loadImage(source)))).toEqual(
      sources.map(() => size),
    );
    expect(letters.getDimensions()).toEqual(size);
  }
});

test('destroy settles a pending load, and is safe twice', async () => {
  const letters = await lettersOf(bitmap);
  const pending = letters.loadImage(document.createElement('video'));
  letters.destroy();
  letters.destroy();
  await expect(pending).rejects.toMatchObject({ name: 'AbortError' });
  expect(() => letters.render()).toThrow('no picture');
});
