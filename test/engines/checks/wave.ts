import { describe, expect, test } from 'vitest';
import { count, inkBox, near } from '../ink.js';

const AREA = 800 * 500;

export function checkWave(tab) {
  const start = (options) =>
    tab.run((given) => {
      add('button', 'width:200px;height:100px;opacity:0').onclick = () => it.clicks++;
      it.clicks = 0;
      const svgEl = addMarkup('<svg><path fill="red"/><path fill="blue"/></svg>');
      svgEl.style.cssText = 'position:fixed;inset:0;width:800px;height:500px';
      it.wave = new limner.Wave({ svgEl, seed: 1, duration: 0.2, delayPaths: 0.05, ...given });
      it.wave.init();
    }, options ?? {});

  describe('a wave', () => {
    test.each([
      ['bottom', 'top', 500],
      ['left', 'right', 0],
    ])('comes in from the %s, covers all, and leaves nothing', async (from, front, edge) => {
      await start({ from, duration: 40 });
      expect(count(await tab.still())).toBe(0);

      await tab.run(() => void (it.opening = it.wave.open()));
      await expect.poll(async () => inkBox(await tab.look())?.[from]).toBe(edge);
      const early = inkBox(await tab.look())[front];
      await expect.poll(async () => inkBox(await tab.look())[front]).not.toBe(early);

      await tab.run(async () => {
        it.wave.setOptions({ duration: 0.2 });
        await it.opening;
      });
      expect(count(await tab.still(), near([0, 0, 255], 0))).toBe(AREA);
      await tab.run(() => it.wave.close());
      expect(count(await tab.still())).toBe(0);
    });

    test('catches clicks only while it covers', async () => {
      await start();
      await tab.run(() => it.wave.open());
      await tab.look();
      await tab.clickAt(50, 50);
      await tab.run(() => it.wave.close());
      await tab.look();
      expect(await tab.run(() => it.clicks)).toBe(0);
      await tab.clickAt(150, 50);
      await expect.poll(() => tab.run(() => it.clicks)).toBe(1);
    });
  });
}
