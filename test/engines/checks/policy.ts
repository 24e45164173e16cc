import { describe, expect, test } from 'vitest';
import { svgOf } from '../../draw/cases.js';
import { changed, count, near } from '../ink.js';
import { STRICT } from '../site.js';

const allowing = (directive, sources) => ({ ...STRICT, [directive]: `'self' ${sources}` });
const RED = near([255, 0, 0], 0);

/** Every other check runs under the strict policy. These are the exceptions that docs/browsers.md names. */
export function checkPolicy(tab) {
  const load = (path) =>
    tab.run((url) => new limner.Letters().loadImage(url).catch(({ code }) => code), path);

  describe('under a strict policy', () => {
    test('an inline style is refused, so the policy is in force', async () => {
      await tab.run(() => void addMarkup('<div style="height:9px;background:red"></div>'));
      expect(count(await tab.still())).toBe(0);
      await expect.poll(tab.takeProblems).toEqual(['style-src-attr']);
    });

    test('a photo loads, with a report unless img-src has blob:', async () => {
      const size = await load('/forms/reference.png');
      expect(size.w).toBeGreaterThan(0);
      await expect.poll(tab.takeProblems).toEqual(['img-src']);
      await tab.open(allowing('img-src', 'blob:'));
      expect(await load('/forms/reference.png')).toEqual(size);
    });

    test('an SVG picture needs img-src blob:', async () => {
      tab.serve('/square.svg', svgOf('<path d="M0 0h50v50H0z"/>', undefined, 60));
      expect(await load('/square.svg')).toBe('NOT_AN_IMAGE');
      await expect.poll(tab.takeProblems).toEqual(['img-src']);
      await tab.open(allowing('img-src', 'blob:'));
      expect(await load('/square.svg')).toEqual({ w: 60, h: 60 });
    });

    test('large art is the same with WebAssembly, which needs wasm-unsafe-eval, and without', async () => {
      async function paint() {
        await tab.run(async () => {
          const picture = new ImageData(800, 500);
          picture.data.forEach(
            (_, at) => (picture.data[at] = at % 4 === 3 ? 255 : (at >> 4) % 251),
          );
          const letters = new limner.Letters({ tileSize: 10, seed: 1 });
          await letters.loadImage(picture);
          letters.paint(add('canvas', 'display:block'));
        });
        return tab.still();
      }
      const plain = await paint();
      expect(count(plain, ([red]) => red > 60)).toBeGreaterThan(10_000);
      expect(await tab.takeProblems()).toBeOneOf([[], ['script-src']]);
      await tab.open(allowing('script-src', "'wasm-unsafe-eval'"));
      expect(changed(plain, await paint(), 2)).toBe(0);
    });

    const encode = () =>
      tab.run(async () => {
        const letters = new limner.Letters();
        await letters.loadImage(new ImageData(60, 30));
        return (await createImageBitmap(await letters.toBlob())).width;
      });
    const double = () =>
      tab.run(() =>
        limner
          .createWorkerFn((value) => value * 2)
          .workerFn(21)
          .catch(() => 'failed'),
      );
    const WITH_WORKERS = {
      ...allowing('worker-src', 'blob:'),
      'trusted-types': `${STRICT['trusted-types']} limner`,
    };

    test.each([
      ['worker-src', { ...WITH_WORKERS, 'worker-src': "'self'" }],
      ['trusted-types', { ...WITH_WORKERS, 'trusted-types': STRICT['trusted-types'] }],
    ])('where %s forbids our worker, toBlob does without and workerFn fails', async (_, policy) => {
      await tab.open(policy);
      expect(await encode()).toBe(60);
      expect(await double()).toBe('failed');
      // Engines differ in which of these refusals they report, and when.
      await tab.open();
    });

    test('with worker-src blob: and the policy limner, both run in workers', async () => {
      await tab.open(WITH_WORKERS);
      expect([await encode(), await double(), await double()]).toEqual([60, 42, 42]);
    });

    const drawRed = async (body) => {
      await tab.run((markup) => {
        limner.Drawing.fromString(markup, add('div'), { duration: 0 });
      }, svgOf(body));
      return count(await tab.still(), RED);
    };

    test('an imported SVG keeps its style attributes', async () => {
      expect(await drawRed('<path d="M0 0h50v50H0z" style="fill:red"/>')).toBe(2500);
    });

    test('its <style> needs style-src-elem', async () => {
      const body = '<style>.a{fill:red}</style><path class="a" d="M0 0h50v50H0z"/>';
      expect(await drawRed(body)).toBe(0);
      await expect.poll(tab.takeProblems).toEqual(['style-src-elem']);
      await tab.open(allowing('style-src-elem', "'unsafe-inline'"));
      expect(await drawRed(body)).toBe(2500);
    });
  });
}
