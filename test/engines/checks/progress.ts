import { describe, expect, test } from 'vitest';
import { changed, count, crop, near } from '../ink.js';

const BOX = [0, 0, 400, 220];
const isFilled = near([255, 0, 0], 60);

export function checkProgress(tab) {
  const start = (kind, options) =>
    tab.run(
      (name, given) => {
        const style = 'width:400px;--limner-ring-size:200px;--limner-glide:0s';
        it.parent = add('div', style);
        it.indicator = limner[name](it.parent, { color: '#f00', ...given });
      },
      kind,
      options,
    );
  const filled = async () => count(await tab.look(BOX), isFilled);
  async function filledAt(value) {
    await tab.run((to) => it.indicator.setOptions({ value: to }), value);
    return count(await tab.still(BOX), isFilled);
  }

  describe('progress', () => {
    test.each([
      ['progressBar', {}],
      ['progressBar', { segments: 4 }],
      ['progressRing', {}],
      ['progressRing', { segments: 4 }],
      ['progressRing', { variant: 'neumorphic' }],
    ])('%s with %j fills by its value', async (kind, options) => {
      await start(kind, { value: 100, disableTransition: true, ...options });
      const whole = await filledAt(100);
      expect(whole).toBeGreaterThan(1000);
      expect((await filledAt(25)) / whole).toBeCloseTo(0.25, 1);
      expect((await filledAt(75)) / whole).toBeCloseTo(0.75, 1);
      expect(await filledAt(0)).toBe(0);
    });

    test('a ring fills clockwise from the top', async () => {
      await start('progressRing', { value: 25 });
      const ring = await tab.still(BOX);
      expect(count(crop(ring, 99, 0, 101, 101), isFilled)).toBe(count(ring, isFilled));
      expect(count(ring, isFilled)).toBeGreaterThan(500);
    });

    test.each(['progressBar', 'progressRing'])('%s glides to a new value', async (kind) => {
      await start(kind, { value: 100, disableTransition: true });
      const whole = await filledAt(100);
      await filledAt(0);
      await tab.run(() => {
        it.parent.style.setProperty('--limner-glide', '60s');
        it.indicator.setOptions({ value: 100, disableTransition: false });
      });
      await expect.poll(filled).toBeGreaterThan(0);
      const early = await filled();
      await expect.poll(filled).toBeGreaterThan(early);
      expect(early).toBeLessThan(whole);
      await tab.run(() => document.getAnimations().forEach((glide) => glide.finish()));
      await expect.poll(filled).toBe(whole);
    });

    test.each([
      ['spinner', { size: '2xl' }],
      ['progressBar', {}],
      ['progressRing', {}],
      ['progressRing', { disableShrink: true }],
    ])('%s with %j keeps moving while it has no value', async (kind, options) => {
      await start(kind, options);
      await expect.poll(filled).toBeGreaterThan(30);
      const first = await tab.look(BOX);
      await expect.poll(async () => changed(first, await tab.look(BOX))).toBeGreaterThan(30);
    });

    test('a job is followed to its end in a modal, which is then dismissed', async () => {
      const report = (data) => tab.serve('/job.json', JSON.stringify({ error: false, data }));
      const text = () => tab.run(() => document.querySelector('dialog:modal')?.textContent);
      report({ status: 'running', liveProgressPercent: 40, currentProgressMessage: 'Cutting' });
      await tab.run(() => {
        const job = { flowId: 'a', flowTitle: 'Printing', url: '/job.json', interval: 50 };
        limner.flowProgress(add('div'), { ...job, variant: 'modal', progressBar: true });
      });
      await expect.poll(text).toMatch('Cutting');
      const running = await tab.look();
      expect(count(running)).toBeGreaterThan(100_000);

      report({ status: 'completed' });
      await expect.poll(text).toMatch('Completed');
      expect(changed(running, await tab.still())).toBeGreaterThan(300);
      // As high as its content, and not as the window.
      expect(await tab.run(() => document.querySelector('dialog').offsetHeight)).toBeLessThan(400);
      await tab.click('dialog button');
      await expect.poll(async () => count(await tab.look())).toBe(0);
    });
  });
}
