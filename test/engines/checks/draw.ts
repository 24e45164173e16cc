import { animateSVG } from 'limner/draw';
import { describe, expect, test } from 'vitest';
import { cases, svgOf } from '../../draw/cases.js';
import { changed, count, crop, inkBox } from '../ink.js';

const NAMES = Object.keys(cases);
const ARTWORK = Object.values(cases).map((body) => svgOf(body));
const LINE = svgOf('<path d="M0 50h100" stroke="#000" stroke-width="10"/>');
const HOUR = 3_600_000;

export function checkDraw(tab) {
  const layOut = (cells) =>
    tab.run(async (markup) => {
      const main = document.querySelector('main');
      main.style.cssText = 'display:grid;grid:auto-flow 100px/repeat(8,100px)';
      main.replaceChildren();
      addMarkup(markup);
      await Promise.all([...document.images].map((image) => image.decode()));
    }, cells.join(''));

  async function cellsOnShow(see = tab.still) {
    const page = await see([0, 0, 800, 400]);
    return NAMES.map((_, at) => crop(page, (at % 8) * 100, Math.floor(at / 8) * 100, 100, 100));
  }

  /** Nothing at the start, a part halfway, and the original at the end. Returns what fails. */
  function breaches(original, [start, half, end]) {
    return NAMES.flatMap((name, at) =>
      [
        count(start[at]) && `${name}: painted at 0`,
        !count(half[at]) && `${name}: nothing halfway`,
        !changed(half[at], original[at], 8) && `${name}: complete halfway`,
        changed(end[at], original[at]) && `${name}: not the original at 1`,
      ].filter(Boolean),
    );
  }

  describe('drawing', () => {
    test.each([{}, { type: 'sync', fill: 'during' }])(
      'every kind of artwork goes from nothing to the original, with %j',
      async (options) => {
        // The artwork has styles of its own.
        await tab.open({});
        await layOut(ARTWORK);
        const original = await cellsOnShow();
        await tab.run((given) => {
          it.drawings = [...document.querySelectorAll('main > svg')].map(
            (svg) => new limner.Drawing(svg, { ...given, start: 'manual' }),
          );
        }, options);
        const frames = [];
        for (const progress of [0, 0.49, 1]) {
          await tab.run((to) => it.drawings.forEach((drawing) => drawing.seek(to)), progress);
          frames.push(await cellsOnShow());
        }
        expect(breaches(original, frames)).toEqual([]);
      },
    );

    test('so does every export, in an <img>', async () => {
      await tab.open({});
      const show = async (files) => {
        await layOut(files.map((file) => `<img src="data:image/svg+xml;base64,${btoa(file)}">`));
        // Those that are halfway creep on, and so are never still.
        await tab.look();
        return cellsOnShow(tab.look);
      };
      const original = await show(ARTWORK);
      const files = ARTWORK.map((svg) => animateSVG(svg, { duration: HOUR, delay: HOUR }));
      const frames = [];
      // An image cannot be sought, so its hour of drawing starts late, or early.
      for (const delay of [HOUR, -0.49 * HOUR, -HOUR]) {
        frames.push(
          await show(
            files.map((file) => file.replace(`step-start ${HOUR}ms`, `step-start ${delay}ms`)),
          ),
        );
      }
      expect(breaches(original, frames)).toEqual([]);
    });

    test('each kind of line is half drawn halfway', async () => {
      await tab.open({});
      const names = ['dashes', 'pathLength', 'subpaths', 'non-scaling stroke', 'straight lines'];
      await layOut(names.map((name) => svgOf(cases[name])));
      const inkIn = async () => {
        const row = await tab.still([0, 0, 500, 100]);
        return names.map((_, at) => count(crop(row, at * 100, 0, 100, 100)));
      };
      const whole = await inkIn();
      await tab.run(() => {
        for (const svg of document.querySelectorAll('svg'))
          new limner.Drawing(svg, { type: 'sync', start: 'manual' }).seek(0.5);
      });
      const shares = (await inkIn()).map((ink, at) => [names[at], ink / whole[at]]);
      expect(shares.filter(([, share]) => Math.abs(share - 0.5) > 0.07)).toEqual([]);
    });

    test('imported markup plays by itself, and ends whole', async () => {
      await tab.run((markup) => {
        it.drawing = limner.Drawing.fromString(markup, add('div'), { duration: 40_000 });
      }, LINE);
      const reach = async () => inkBox(await tab.look([0, 0, 100, 100]))?.right ?? 0;
      await expect.poll(reach).toBeGreaterThan(0);
      const early = await reach();
      await expect.poll(reach).toBeGreaterThan(early);
      await tab.run(async () => {
        it.drawing.setOptions({ duration: 200 });
        await it.drawing.finished;
      });
      expect(count(await tab.still([0, 0, 100, 100]))).toBe(100 * 10);
    });

    test('an export plays by itself in an <img>', async () => {
      tab.serve('/line.svg', animateSVG(LINE, { duration: 2000, loop: true }));
      await layOut(['<img src="/line.svg">']);
      const reaches = new Set();
      await expect
        .poll(async () => reaches.add(inkBox(await tab.look([0, 0, 100, 100]))?.right).size)
        .toBeGreaterThan(3);
    });
  });
}
