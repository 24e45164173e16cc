import { describe, expect, test } from 'vitest';
import { liveExamples } from '../../scripts/live-examples.js';
import { views } from '../../site/views.js';
import { axeViolations, brokenLinks, brokenPictures, sidewaysScroll } from './checks.js';
import { examples, inkOf, MIN_INK } from './examples.js';
import { changedShare, pixelsOf } from './pixels.js';
import { exampleIn, site, visit } from './visit.js';

const MIN_CHANGE = 0.005;

async function expectChange({ expect }, subject, act?) {
  const before = await pixelsOf(subject);
  await act?.();
  await expect
    .poll(async () => changedShare(before, await pixelsOf(subject)))
    .toBeGreaterThan(MIN_CHANGE);
}

test('each example has its checks, and a page', () => {
  const names = Object.keys(liveExamples);
  expect(Object.keys(examples).sort()).toEqual(names.toSorted());
  expect(site.paths).toEqual(expect.arrayContaining(names.map((name) => `${name}.html`)));
});

describe.each(Object.keys(views))('%s', (view) => {
  test.for(site.paths)('%s has no fault', async (path, test) => {
    const { expect } = test;
    const { page, faults } = await visit(test, path, view);
    const name = path.replace('.html', '');
    await page.locator('h1').waitFor();
    if (name === 'index') await page.locator('.home-hero canvas[data-state=ready]').waitFor();
    if (name === 'gallery') await page.locator('.look-card[aria-busy=false]').first().waitFor();

    const frame = examples[name] && (await exampleIn(page));
    if (frame) {
      await expect.poll(() => inkOf(frame, name)).toBeGreaterThan(MIN_INK);
      const scheme = await frame.evaluate(() => document.documentElement.style.colorScheme);
      expect(scheme).toBe(views[view].colorScheme);
      // The frame grows to hold all of its example.
      await expect
        .poll(() => frame.evaluate(() => document.documentElement.scrollHeight - innerHeight))
        .toBe(0);
      await page.evaluate(() => scrollTo(0, 0));
    }

    expect.soft(await sidewaysScroll(page)).toEqual([]);
    expect.soft(await brokenLinks(page)).toEqual([]);
    expect.soft(await brokenPictures(page)).toEqual([]);
    expect.soft(await axeViolations(page)).toEqual([]);

    const { subject, changes = subject, use, moves } = examples[name] ?? {};
    if (view === 'wide' && use) await expectChange(test, frame.locator(changes), () => use(frame));
    if (view === 'wide' && moves) {
      await page.emulateMedia({ reducedMotion: 'no-preference' });
      await expectChange(test, frame.locator(changes));
    }
    expect(faults).toEqual([]);
  });
});

test('the home page moves, and goes on to another look', async (test) => {
  const { page, faults } = await visit(test, '', 'wide', { reducedMotion: 'no-preference' });
  const canvas = page.locator('.home-hero canvas[data-state=ready]');
  await expectChange(test, canvas);
  const caption = page.locator('.home-hero figcaption');
  const first = await caption.textContent();
  await test.expect.poll(() => caption.textContent()).not.toBe(first);
  test.expect(faults).toEqual([]);
});
