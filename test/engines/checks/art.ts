import { describe, expect, test } from 'vitest';
import { renderArt } from '../../../dist/src/node/index.js';
import { decodePixels, picturePath } from '../../support/node.js';
import { brightness, difference, meanColor } from '../../support/pixels.js';
import { STRICT } from '../site.js';

const WITH_BLOBS = {
  ...STRICT,
  'img-src': "'self' blob:",
  'script-src': "'self' 'wasm-unsafe-eval'",
};
const WITH_WORKERS = {
  ...WITH_BLOBS,
  'worker-src': "'self' blob:",
  'trusted-types': `${STRICT['trusted-types']} limner`,
};
const BOX = [0, 0, 450, 300];

export function checkArt(tab) {
  /** The canvas has no size of its own, so it must take the photo's shape. */
  const start = (options) =>
    tab.run(async (given) => {
      const canvas = add('canvas', 'display:block;width:450px');
      await new Promise((onLoad, onError) => {
        it.art = pictures.art(canvas, { src: '/forms/reference.png', ...given, onLoad, onError });
      });
      return [canvas.offsetWidth, canvas.offsetHeight];
    }, options);

  async function distanceFromNode(options) {
    const baked = await renderArt(picturePath('forms/reference.png'), { ...options, width: 450 });
    return difference((await tab.still(BOX)).data, (await decodePixels(baked)).data);
  }

  describe('art', () => {
    test.each([
      { look: 'vivid' },
      { look: 'comic' },
      { steps: [{ effect: 'rolls' }, { effect: 'clouds' }], seed: 2 },
    ])('%j is what Node paints', async (options) => {
      await tab.open(WITH_WORKERS);
      expect(await start(options)).toEqual([450, 300]);
      expect(await distanceFromNode(options)).toBeLessThan(2);
    });

    test('a sketch is what Node draws, to the eye', async () => {
      await tab.open(WITH_WORKERS);
      await start({ look: 'sketch' });
      const baked = await renderArt(picturePath('forms/reference.png'), {
        look: 'sketch',
        width: 450,
      });
      // Engines round sines differently, which can move a stroke, so whole areas are compared.
      const images = [await tab.still(BOX), await decodePixels(baked)];
      for (let left = 0; left < 450; left += 75) {
        const [live, wanted] = images.map((image) => brightness(image, left, 100, 75, 100));
        expect(Math.abs(live - wanted)).toBeLessThan(18);
      }
    });

    test('is the same where the policy forbids its worker', async () => {
      await tab.open(WITH_BLOBS);
      await start({ look: 'newsprint' });
      expect(await distanceFromNode({ look: 'newsprint' })).toBeLessThan(2);
      // Engines differ in which refusals they report, and when.
      await tab.open();
    });

    test('follows a stream, and takes its natural size', async () => {
      await tab.open(WITH_WORKERS);
      const size = await tab.run(async () => {
        const camera = Object.assign(document.createElement('canvas'), { width: 240, height: 120 });
        const context = (it.camera = camera.getContext('2d'));
        context.fillStyle = '#fff';
        setInterval(() => context.fillRect(0, 0, 240, 120), 30);
        const canvas = add('canvas', 'display:block');
        await new Promise((onLoad, onError) =>
          pictures.art(canvas, {
            src: camera.captureStream(),
            steps: [pictures.halftone()],
            onLoad,
            onError,
          }),
        );
        return [canvas.offsetWidth, canvas.offsetHeight];
      });
      expect(size).toEqual([240, 120]);
      const tone = async () => meanColor(await tab.look([0, 0, 240, 120]))[0];
      await expect.poll(tone).toBeGreaterThan(230);
      await tab.run(() => void (it.camera.fillStyle = '#000'));
      await expect.poll(tone).toBeLessThan(30);
    });
  });
}
