import { describe, expect, test } from 'vitest';
import { difference } from '../../support/pixels.js';
import { changed, count, crop, inkBox } from '../ink.js';

const BOX = [300, 200, 240, 160];
const FRAME = { left: 300, top: 200, right: 540, bottom: 360 };

export function checkRolls(tab) {
  async function showPhoto() {
    await tab.run(async () => {
      const parent = add('div', 'position:absolute;left:300px;top:200px');
      it.photo = add('img', 'display:block;width:240px;height:160px', parent);
      it.photo.src = '/forms/reference.png';
      await it.photo.decode();
    });
    return tab.still(BOX);
  }
  const start = (options) =>
    tab.run((given) => void (it.roller = limner.rollImage(it.photo, given)), {
      seed: 1,
      delayTime: 86_400,
      ...options,
    });

  describe('rolls', () => {
    test.each(['InvertHueRotateFilter', 'NoiseFilter', 'ReflectTransform', 'RotateTransform'])(
      '%s changes the photo, fills its frame and no more, and comes off',
      async (roll) => {
        const plain = await showPhoto();
        await start({ rolls: [roll], maxOpacity: 1 });
        const page = await tab.still();
        expect(inkBox(page)).toEqual(FRAME);
        expect(count(page)).toBeGreaterThan(240 * 160 * 0.75);
        expect(changed(plain, crop(page, ...BOX), 4)).toBeGreaterThan(3000);

        await tab.run(() => it.roller.destroy());
        expect(difference(plain.data, (await tab.still(BOX)).data)).toBeLessThan(1);
      },
    );

    test('noise blends with the photo, and does not fog it', async () => {
      const plain = await showPhoto();
      await start({ rolls: ['NoiseFilter'], maxOpacity: 1 });
      const isDark = (pixel) => Math.max(...pixel) < 60;
      expect(count(await tab.still(BOX), isDark)).toBeGreaterThan(count(plain, isDark) * 0.7);
    });

    test('rolls again by itself', async () => {
      await showPhoto();
      await start({ rolls: ['RotateTransform'], delayTime: 0.1 });
      const first = await tab.look(BOX);
      await expect.poll(async () => changed(first, await tab.look(BOX))).toBeGreaterThan(3000);
    });

    test('a cross-fade starts at the last roll, blends, and ends at the next', async () => {
      await showPhoto();
      await start({ rolls: ['RotateTransform', 'NoiseFilter'], crossFade: 60 });
      const before = await tab.still(BOX);
      await tab.run(async () => {
        const { transform } = it.roller.get();
        it.roller.roll();
        if (it.roller.get().transform === transform) throw new Error('This seed turns alike twice');
        [it.fade] = document.getAnimations();
        it.fade.pause();
        await Promise.all([...document.images].map((image) => image.decode()));
      });
      async function distanceAt(time) {
        await tab.run((ms) => void (it.fade.currentTime = ms), time);
        return difference(before.data, (await tab.still(BOX)).data);
      }
      const [atStart, halfway] = [await distanceAt(0), await distanceAt(30_000)];
      await tab.run(() => it.fade.finish());
      const atEnd = difference(before.data, (await tab.still(BOX)).data);
      expect(atStart).toBeLessThan(2);
      expect(atEnd).toBeGreaterThan(15);
      expect(halfway / atEnd).toBeCloseTo(0.5, 1);
    });
  });
}
