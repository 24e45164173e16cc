import { describe, expect, test } from 'vitest';
import { changed, colorAt, count, inkBox, near } from '../ink.js';

const RED = [255, 0, 0];
const BLUE = [0, 0, 255];
const WHITE = [255, 255, 255];

export function checkBorder(tab) {
  const start = (figure, options) =>
    tab.run(
      (params, given) => {
        it.card = add('div', 'position:absolute;left:300px;top:200px;width:200px;height:100px');
        it.content = add('div', 'height:92px', it.card);
        it.figures = (more) => limner.borderPresets.notch({ size: 30, strokeWidth: 4, ...more });
        it.border = limner.svgBorder(it.card, { figures: it.figures(params), ...given });
      },
      figure,
      options ?? {},
    );

  describe('a border', () => {
    test('follows its box without stretching its corner, and comes off', async () => {
      await start({ stroke: 'red', fill: 'blue' });
      for (const right of [500, 700]) {
        await tab.run((width) => void (it.card.style.width = `${width}px`), right - 300);
        const page = await tab.still();
        expect(inkBox(page)).toEqual({ left: 300, top: 200, right, bottom: 300 });
        expect(colorAt(page, right - 2, 230)).toEqual(RED);
        expect(colorAt(page, right - 25, 275)).toEqual(BLUE);
        expect(colorAt(page, right - 8, 292)).toEqual(WHITE);
      }
      await tab.run(() => it.border.destroy());
      expect(count(await tab.still())).toBe(0);
    });

    test('has a gradient and a glow, and repaints when they change', async () => {
      await start({ stroke: ['red', 'blue'], gradientAngle: 90, glow: 6 });
      const page = await tab.still();
      expect(colorAt(page, 302, 250)).toSatisfy(near(RED));
      expect(colorAt(page, 498, 230)).toSatisfy(near(BLUE));
      expect(inkBox(page).left).toBeLessThan(297);

      await tab.run(() =>
        it.border.setOptions({
          figures: it.figures({ stroke: ['blue', 'red'], gradientAngle: 90, glow: 12 }),
        }),
      );
      const next = await tab.still();
      expect(colorAt(next, 302, 250)).toSatisfy(near(BLUE));
      expect(inkBox(next).left).toBeLessThan(inkBox(page).left);
    });

    test('draws its stroke from nothing to the whole', async () => {
      await start({ stroke: 'red' });
      const whole = await tab.still();
      async function drawTo(progress) {
        await tab.run((to) => it.border.setOptions({ drawProgress: [to] }), progress);
        return tab.still();
      }
      expect(count(await drawTo(0))).toBe(0);
      expect(count(await drawTo(0.5)) / count(whole)).toBeCloseTo(0.5, 1);
      expect(changed(await drawTo(1), whole)).toBe(0);
    });

    test('clips its content, and morphs', async () => {
      const path = ['0, 0', { from: '100%, 0', to: '0, 0' }, '100%, 100%', '0, 100%'];
      await start({}, { clip: true, figures: [{ path, strokeWidth: 0 }] });
      await tab.run(() => void (it.content.style.cssText = 'height:100px;background:blue'));
      expect(count(await tab.still(), near(BLUE))).toBe(200 * 100);
      await tab.run(() => it.border.setOptions({ morphProgress: [1] }));
      expect(count(await tab.still(), near(BLUE)) / (200 * 100)).toBeCloseTo(0.5, 1);
    });
  });
}
