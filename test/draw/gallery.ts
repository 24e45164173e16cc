import { join } from 'node:path';
import { animateSVG } from 'limner/draw';
import { afterAll, beforeAll } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run-command.js';
import { decodePixels } from '../support/node.js';

const WIDTH = 1000;
const HOUR = 3_600_000;

/** The share of a cell's pixels that are not white, and of those that clearly differ from another's. */
export function inked(cell) {
  let count = 0;
  for (let at = 0; at < cell.length; at++) if (cell[at] !== -1) count++;
  return count / cell.length;
}

export function mismatch(a, b, tolerance = 0) {
  const isApart = (one, other, shift) =>
    Math.abs(((one >> shift) & 255) - ((other >> shift) & 255)) > tolerance;
  let count = 0;
  for (let at = 0; at < a.length; at++)
    if (isApart(a[at], b[at], 0) || isApart(a[at], b[at], 8) || isApart(a[at], b[at], 16)) count++;
  return count / a.length;
}

/** Lays SVGs of one size out in Chromium, and gives each one's pixels from a screenshot. */
export function useGallery(...flags) {
  let browser, page;
  beforeAll(async () => {
    // Redrawing only a part of a tile can change how an edge in it is smoothed.
    browser = await launchChromium('--disable-partial-raster', ...flags);
    page = await browser.newPage({ viewport: { width: 1000, height: 1000 }, reducedMotion: null });
    // The script needs an address, to find the code for `rough` beside it.
    await page.route('**', (route) => {
      const { pathname } = new URL(route.request().url());
      return pathname.endsWith('.js')
        ? route.fulfill({ path: join(root, 'dist', pathname) })
        : route.fulfill({ contentType: 'text/html', body: '' });
    });
    await page.goto('http://localhost/');
    await page.addScriptTag({ url: '/draw.global.js' });
  });
  afterAll(() => browser?.close());

  async function shoot(count, size) {
    const columns = Math.min(count, Math.floor(WIDTH / size));
    const file = await page.screenshot({
      clip: { x: 0, y: 0, width: columns * size, height: Math.ceil(count / columns) * size },
    });
    const { data, width } = await decodePixels(file);
    const pixels = new Int32Array(data.buffer);
    return Array.from({ length: count }, (_, index) => {
      const cell = new Int32Array(size * size);
      const corner = (Math.floor(index / columns) * width + (index % columns)) * size;
      for (let y = 0; y < size; y++)
        cell.set(pixels.subarray(corner + y * width, corner + y * width + size), y * size);
      return cell;
    });
  }

  async function show(cells, size) {
    await page.evaluate(
      async ([html, style]) => {
        document.body.setHTMLUnsafe(html);
        document.body.style.cssText = style;
        await Promise.all([...document.images].map((image) => image.decode()));
      },
      [
        cells.join(''),
        `margin:0;display:grid;grid-template-columns:repeat(${Math.floor(WIDTH / size)},${size}px);grid-auto-rows:${size}px`,
      ],
    );
    return shoot(cells.length, size);
  }

  const asImages = (files, size) =>
    show(
      files.map(
        (file) => `<img src="data:image/svg+xml;base64,${Buffer.from(file).toString('base64')}">`,
      ),
      size,
    );

  const gallery = {
    /** For each progress of one SVG of 100 px, a function that gives the colour at a point. */
    async colors(kind, svg, options, progresses) {
      const { frames } = await gallery[kind]([svg], 100, options, progresses);
      return frames.map(([cell]) => (x, y) => {
        const channels = new Uint8Array(cell.buffer, 4 * (y * 100 + x), 3);
        return `#${Buffer.from(channels).toString('hex')}`;
      });
    },
    page: () => page,
    asImages,
    shoot,
    /** The SVGs as they are, then at each progress, then after `destroy()`. */
    async live(svgs, size, options, progresses) {
      const original = await show(svgs, size);
      const markupNow = () =>
        page.evaluate(() =>
          [...document.body.children]
            .map((cell) => cell.shadowRoot?.innerHTML ?? cell.outerHTML)
            .join(),
        );
      const markup = await markupNow();
      await page.evaluate(async (given) => {
        if (given.rough) await window.Limner.loadRough();
        window.drawings = [...document.body.children].map(
          (cell) =>
            new window.Limner.Drawing(cell.shadowRoot?.firstChild ?? cell, {
              ...given,
              start: 'manual',
            }),
        );
      }, options);
      const frames = [];
      for (const progress of progresses) {
        await page.evaluate(
          (value) => window.drawings.forEach((drawing) => drawing.seek(value)),
          progress,
        );
        frames.push(await shoot(svgs.length, size));
      }
      await page.evaluate(() => window.drawings.forEach((drawing) => drawing.seek(0.4).destroy()));
      return {
        original,
        frames,
        isRestored: markup === (await markupNow()),
      };
    },
    /** The same in `<img>`s. An image cannot be sought, so its hour of drawing starts early, or late. */
    async exported(svgs, size, options, progresses) {
      const files = svgs.map((svg) => animateSVG(svg, { ...options, duration: HOUR, delay: HOUR }));
      const frames = [];
      for (const progress of progresses) {
        const delay = progress ? -progress * HOUR : HOUR;
        frames.push(
          await asImages(
            files.map((file) => file.replace(`step-start ${HOUR}ms`, `step-start ${delay}ms`)),
            size,
          ),
        );
      }
      return { original: await asImages(svgs, size), frames };
    },
  };
  return gallery;
}
