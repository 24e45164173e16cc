import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { pages } from '../docs/pages.js';
import { axeViolations, textAt } from './checks.js';
import { inkOf, MIN_INK } from './examples.js';
import { exampleIn, site, visit } from './visit.js';

const manual = pages
  .filter(({ path }) => path.startsWith('docs/') && path !== 'docs/index.md')
  .map(({ path, text }) => ({ url: `${site.url}${basename(path, '.md')}.html`, text }));

test('the sidebar lists each page of docs/ once (site/contents.js)', async (test) => {
  const { page } = await visit(test, 'testing.html');
  const links = await page
    .locator('.VPSidebar a')
    .evaluateAll((all) => all.map(({ href }) => href));
  test.expect(links.sort()).toEqual(manual.map(({ url }) => url).sort());
});

/** GitHub drops punctuation, turns each space into a hyphen, and numbers a heading that repeats. */
function gitHubAnchors(markdown) {
  const headings = markdown.replace(/```[^]*?```/g, '').match(/(?<=^#+ ).*/gm);
  const anchors = headings.map((heading) =>
    heading
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return anchors.map((anchor, at) => {
    const earlier = anchors.slice(0, at).filter((other) => other === anchor).length;
    return earlier ? `${anchor}-${earlier}` : anchor;
  });
}

test("headings have GitHub's anchors", async () => {
  for (const { url, text } of manual) {
    const ids = (await textAt(url)).match(/(?<=<h\d id=")[^"]*/g);
    expect(ids, url).toEqual(gitHubAnchors(text));
  }
});

test.for(['wide', 'narrow'])('search finds a page and opens it, %s', async (view, test) => {
  const { page, faults } = await visit(test, 'testing.html', view);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('combobox', { name: 'Search' }).fill('plotter');
  const result = page.getByRole('option', { name: /Sketches.*plotter/ }).first();
  await result.locator('mark').first().waitFor();
  test.expect(await axeViolations(page)).toEqual([]);
  await result.click();
  await page.waitForURL(/\/sketch\.html#.*plotter/);
  await page.getByRole('heading', { level: 1, name: 'Sketches' }).waitFor();
  test.expect(faults).toEqual([]);
});

test("a phone's menu leads to a page whose example runs", async (test) => {
  const { page, faults } = await visit(test, 'testing.html', 'narrow');
  await page.getByRole('button', { name: 'Menu', exact: true }).click();
  await page.locator('.VPSidebar a[href$="/svg.html"]').click();
  const frame = await exampleIn(page);
  await test.expect.poll(() => inkOf(frame, 'svg')).toBeGreaterThan(MIN_INK);
  test.expect(faults).toEqual([]);
});

test('the switch darkens the page and its example, and the choice lasts', async (test) => {
  const { page } = await visit(test, 'svg.html');
  const schemes = async () =>
    Promise.all(
      [page, await exampleIn(page)].map((frame) =>
        frame.evaluate(() => getComputedStyle(document.documentElement).colorScheme),
      ),
    );
  await test.expect.poll(schemes).toEqual(['light', 'light']);
  await page.getByRole('switch').click();
  await test.expect.poll(schemes).toEqual(['dark', 'dark']);
  await page.reload();
  await test.expect.poll(schemes).toEqual(['dark', 'dark']);
});

test("a link to a recipe shows the recipe's text", async () => {
  const text = await textAt(`${site.url}repository/gallery.html`);
  expect(text).toMatch(/id="herolimnerjson"[^]*?coffee\.jpg/);
});
