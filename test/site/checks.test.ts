import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { serveFolder } from '../../site/serve-folder.js';
import { scratchFolder } from '../support/node.js';
import { axeViolations, brokenLinks, brokenPictures, sidewaysScroll } from './checks.js';
import { MIN_INK } from './examples.js';
import { changedShare, inkShare, pixelsOf } from './pixels.js';
import { open } from './visit.js';

const html = (body) =>
  `<!doctype html><html lang="en"><title>Faulty</title><link rel="icon" href="data:,"><main><h1>Faulty</h1>${body}</main>`;

// A scratch folder belongs to the test that is running, so only one may run.
describe('each check can fail', { concurrent: false }, () => {
  async function serve(test, files) {
    const folder = scratchFolder();
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const server = await serveFolder(folder);
    test.onTestFinished(server.close);
    return server.url;
  }

  test('errors and requests', async (test) => {
    const other = await serve(test, { 'far.js': '' });
    const url = await serve(test, {
      'index.html': html(`<script src="${other}far.js"></script><img src="gone.png" alt="">
        <script>console.error('Oh dear')</script><iframe src="frame.html"></iframe>`),
      'frame.html': html('<script>throw new Error("In a frame")</script>'),
    });
    const { page, faults } = await open(test, url);
    await test.expect
      .poll(() => faults)
      .toEqual(
        test.expect.arrayContaining([
          `other host: ${other}far.js`,
          `status 404: ${url}gone.png`,
          'console: Oh dear',
          'exception: In a frame',
        ]),
      );
    test.expect(await brokenPictures(page)).toEqual([`no picture at ${url}gone.png`]);
  });

  test('links and anchors', async (test) => {
    const links = ['next.html#here', 'next.html#there', 'gone.html', '#nowhere'];
    const url = await serve(test, {
      'index.html': html(links.map((link) => `<a href="${link}">Link</a>`).join('')),
      'next.html': html('<p id="here">'),
    });
    test
      .expect(await brokenLinks((await open(test, url)).page))
      .toEqual([
        `no anchor at ${url}next.html#there`,
        `no page at ${url}gone.html`,
        `no anchor at ${url}#nowhere`,
      ]);
  });

  test('axe and sideways scroll, in the page and in a frame', async (test) => {
    const url = await serve(test, {
      'index.html': html(
        '<p style="width: 900px; color: #ddd">Pale</p><iframe title="Frame" src="frame.html"></iframe>',
      ),
      'frame.html': html('<button style="width: 900px"></button>'),
    });
    const { page } = await open(test, url, 'narrow');
    const rules = (await axeViolations(page)).map((fault) => fault.split(':')[0]);
    test.expect(rules).toEqual(test.expect.arrayContaining(['color-contrast', 'button-name']));
    test.expect(await sidewaysScroll(page)).toHaveLength(2);
  });

  test('a canvas that is blank, or that does not change', async (test) => {
    const url = await serve(test, {
      'index.html': html(
        '<canvas style="width: 320px; background: tan; border-radius: 10px"></canvas>',
      ),
    });
    const canvas = (await open(test, url)).page.locator('canvas');
    const blank = await pixelsOf(canvas);
    test.expect(inkShare(blank)).toBeLessThan(MIN_INK);
    test.expect(changedShare(blank, await pixelsOf(canvas))).toBe(0);
  });
});
