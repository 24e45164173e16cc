import { describe, expect, test } from 'vitest';
import { changed, count, crop, inkBox, near } from '../ink.js';

const BOX = [300, 200, 400, 240];
const BLUE = [0, 0, 128];
const isCloud = ([red]) => red > 100;

export function checkClouds(tab) {
  async function start(options, width = 400) {
    await tab.run(
      (given, across) => {
        const host = add(
          'div',
          `position:absolute;left:300px;top:200px;width:${across}px;height:240px`,
        );
        add('div', 'width:20px;height:240px;background:#0f0', host);
        const sky = { background: ['navy'], clouds: ['white', 'silver'] };
        it.sky = limner.clouds(host, { sky, seed: 2, count: 5, ...given });
      },
      options,
      width,
    );
    await expect.poll(() => tab.run(() => it.sky.get().isReady)).toBe(true);
  }

  describe('clouds', () => {
    test('are painted behind the content and within the box, and leave nothing', async () => {
      await start({ speed: 0 });
      const page = await tab.still();
      const sky = crop(page, ...BOX);
      expect(inkBox(page)).toEqual({ left: 300, top: 200, right: 700, bottom: 440 });
      expect(count(sky, isCloud)).toBeGreaterThan(4000);
      expect(count(sky, near(BLUE))).toBeGreaterThan(30_000);
      expect(count(sky, near([0, 255, 0], 0))).toBe(20 * 240);

      await tab.run(() => it.sky.destroy());
      expect(count(await tab.still())).toBe(20 * 240);
    });

    test('drift, and stop where they are', async () => {
      await start({ speed: 0 });
      const first = await tab.still(BOX);
      await tab.run(() => it.sky.setOptions({ speed: 3 }));
      await expect.poll(async () => changed(first, await tab.look(BOX))).toBeGreaterThan(3000);
      await tab.run(() => it.sky.setOptions({ reducedMotion: 'always' }));
      expect(changed(first, await tab.still(BOX))).toBeGreaterThan(0);
    });

    test('in a sky that has grown, are where they would have been from the start', async () => {
      const WIDE = [300, 200, 500, 240];
      await start({ speed: 0 }, 500);
      const wanted = await tab.still(WIDE);
      await tab.open();
      await start({ speed: 0 }, 200);
      await tab.look();
      await tab.run(() => void (document.querySelector('main > div').style.width = '500px'));
      await expect.poll(async () => changed(wanted, await tab.look(WIDE))).toBeLessThan(100);
    });
  });
}
