import { describe, expect, test } from 'vitest';
import { difference, meanColor } from '../../support/pixels.js';
import { changed, count, near } from '../ink.js';
import { STRICT } from '../site.js';

/** A file is measured through an `<img>` with a `blob:` address. */
const WITH_BLOBS = { ...STRICT, 'img-src': "'self' blob:" };
const BOX = [0, 0, 240, 120];

const FORMS = [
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
];

export function checkLetters(tab) {
  /** A canvas that is white on its left and black on its right, and art made of it. */
  const start = (isLive) =>
    tab.run(async (live) => {
      const source = Object.assign(document.createElement('canvas'), { width: 240, height: 120 });
      const context = source.getContext('2d');
      it.light = (left) => {
        context.fillStyle = '#000';
        context.fillRect(0, 0, 240, 120);
        context.fillStyle = '#fff';
        context.fillRect(left, 0, 120, 120);
      };
      it.left = 0;
      it.light(0);
      // A stream has frames only while its canvas is painted.
      if (live) setInterval(() => it.light(it.left), 30);
      await new Promise((onLoad, onError) => {
        it.art = limner.letterArt(add('canvas', 'display:block'), {
          src: live ? source.captureStream() : source,
          tileSize: 12,
          characterPool: 'M',
          luminanceFactor: 50,
          hueMin: 0,
          hueMax: 0,
          onLoad,
          onError,
        });
      });
    }, isLive);
  const redIn = (image, left) => meanColor(image, left, 0, 120, 120)[0];

  describe('letter art', () => {
    test('paints characters where the picture is light, and follows its options', async () => {
      await start(false);
      const art = await tab.still(BOX);
      // Characters, not blocks: each lit tile is partly ink.
      expect(redIn(art, 0)).toBeGreaterThan(25);
      expect(redIn(art, 0)).toBeLessThan(160);
      expect(redIn(art, 120)).toBeLessThan(1);
      expect(count(art, near([255, 0, 0], 70))).toBeGreaterThan(300);

      await tab.run(() => it.art.setOptions({ hueMin: 240, hueMax: 240 }));
      await expect
        .poll(async () => count(await tab.look(BOX), near([0, 0, 255], 70)))
        .toBeGreaterThan(300);
      await tab.run(() => it.art.setOptions({ hueMin: 0, hueMax: 0 }));
      await expect.poll(async () => changed(art, await tab.look(BOX), 0)).toBe(0);
    });

    test('follows a stream', async () => {
      await start(true);
      await expect.poll(async () => redIn(await tab.look(BOX), 0)).toBeGreaterThan(25);
      await tab.run(() => void (it.left = 120));
      await expect.poll(async () => redIn(await tab.look(BOX), 0)).toBeLessThan(5);
      expect(redIn(await tab.look(BOX), 120)).toBeGreaterThan(25);
    });

    test('gives one picture for each form of a file, and refuses one that is cut short', async () => {
      await tab.open(WITH_BLOBS);
      const [reference, ...results] = await tab.run(
        (names) =>
          Promise.all(
            names.map(async (name) => {
              const letters = new limner.Letters({ columns: 12, colorMode: 'source' });
              const failure = await letters.loadImage(`/forms/${name}`).catch(({ code }) => code);
              if (typeof failure === 'string') return failure;
              const colors = letters.toANSI().matchAll(/38;2;(\d+);(\d+);(\d+)/g);
              return [...colors].flatMap(([, ...rgb]) => rgb.map(Number));
            }),
          ),
        ['reference.png', ...FORMS, 'scan.tiff', 'cut-short.jpg'],
      );
      expect(reference.length).toBeGreaterThan(100);
      const verdicts = results.map((result) =>
        typeof result === 'string' ? result : difference(reference, result) < 16 && 'same',
      );
      expect(verdicts).toEqual([...FORMS.map(() => 'same'), 'UNSUPPORTED_FORMAT', 'DAMAGED_IMAGE']);
    });

    test.each(['image/png', 'image/jpeg', 'image/webp'])(
      'encodes %s in a worker, as it is shown',
      async (type) => {
        await tab.open({ 'default-src': "'self' blob:" });
        await start(false);
        const shown = await tab.still(BOX);
        const made = await tab.run(async (wanted) => {
          const blob = await it.art.letters.toBlob(wanted).catch(({ code }) => code);
          if (typeof blob === 'string') return blob;
          const image = Object.assign(add('img', 'display:block'), {
            src: URL.createObjectURL(blob),
          });
          await image.decode();
          return blob.type;
        }, type);
        if (tab.engine === 'WebKit' && type === 'image/webp')
          return expect(made).toBe('UNSUPPORTED_FORMAT');
        expect(made).toBe(type);
        const file = await tab.still([0, 120, 240, 120]);
        expect(difference(shown.data, file.data)).toBeLessThan(type === 'image/png' ? 0.01 : 8);
      },
    );
  });
}
