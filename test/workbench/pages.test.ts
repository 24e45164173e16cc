import { describe, expect, test } from 'vitest';
import { pages } from '../../workbench/app/shell/pages.js';
import { accessibilityProblems, tabTo, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();
const STILL = { reducedMotion: 'reduce' };

/** Presses Tab through the whole page. Resolves to the controls that it missed, or that hid their focus. */
async function keyboardProblems(page) {
  const count = await page.evaluate(() => {
    const isRinged = (node) => node && getComputedStyle(node).outlineStyle !== 'none';
    const controls = document.querySelectorAll('a[href], button, input, select, textarea');
    window.missed = new Set(
      [...controls].filter(
        (control) =>
          control.checkVisibility() &&
          // The arrows reach these from the one that Tab stops at.
          !control.matches('[type=radio]:not(:checked), [tabindex="-1"]') &&
          !control.matches(':disabled, [inert] *'),
      ),
    );
    addEventListener('keyup', ({ target }) => {
      const picture = target.closest('.recipe-card')?.querySelector('.recipe-picture');
      const isShown =
        [target, target.closest('label, .limner-select-control'), picture].some(isRinged) ||
        getComputedStyle(target, '::after').outlineStyle !== 'none';
      if (isShown) window.missed.delete(target);
    });
    return window.missed.size;
  });
  expect(count).toBeGreaterThan(15);
  // Boxes that scroll are stops too, and so is whatever arrives meanwhile.
  for (let press = 0; press < 3 * count && (await page.evaluate('missed.size')); press++)
    await page.keyboard.press('Tab');
  return page.evaluate(() => [...window.missed].map((control) => control.outerHTML));
}

test.each([{ id: '', title: 'Home' }, { id: 'rolls', title: 'Version 1' }, ...pages])(
  '$title: Tab reaches every control; wide and light, or narrow and dark, it fits and axe finds nothing',
  async ({ id }) => {
    const page = await open(id, { ...STILL, viewport: { width: 1280, height: 800 } });
    await expect.poll(() => page.locator('main [aria-busy=true]').count()).toBe(0);
    expect(await keyboardProblems(page)).toEqual([]);
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 360],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
      await page.evaluate(() => scrollTo(0, 0));
      expect(await accessibilityProblems(page), colorScheme).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    }
  },
);

// The preset to pick; then a box, what to type into it, and how that reads in the URL and in the code.
describe.each([
  ['art', 'Newsprint', 'Seed', '37', 'seed=37', 'seed: 37'],
  ['draw', 'Blue ink', 'Line width', '0.5', 'strokeWidth=0.5', 'strokeWidth: 0.5'],
  ['handwriting', 'Letter', 'Duration', '900', 'durationMs=900', 'durationMs: 900'],
  ['distort', 'Cartoon', 'Scale', '-12', 'default.scale=-12', 'scale: -12'],
  ['border', 'Ticket', 'Size', '31', 'size=31', 'size: 31'],
  ['wave', 'Moss', 'Layer 2', 'teal', 'color2=teal', 'fill="teal"'],
  ['progress', 'Steps', 'Label', '42', 'label=42', "label: '42'"],
  ['select', 'Chips', 'Help', 'a&b=c#d', 'help=a%26b%3Dc%23d', "help: 'a&b=c#d'"],
  ['pagination', 'Journal', 'Mark', 'true', 'ellipsis.label=true', "label: 'true'"],
])('the %s page', (id, preset, label, typed, inUrl, inCode) => {
  test('is tuned, undone and redone by keyboard, and its link gives the same', async () => {
    const page = await open(id, STILL);
    const { keyboard } = page;
    const code = () => page.locator('.code code').textContent();
    const presetButton = page.getByRole('button', { name: preset, exact: true });
    const address = () => page.url().split(/[?&]/).toSorted();
    const opening = await code();

    await keyboard.press('Tab');
    await keyboard.press('Enter');
    await tabTo(presetButton);
    await keyboard.press('Enter');
    await expect.poll(() => presetButton.getAttribute('aria-pressed')).toBe('true');
    const picked = await code();
    expect(picked).not.toBe(opening);

    await tabTo(page.getByRole('textbox', { name: label, exact: true }));
    await keyboard.type(typed);
    await expect.poll(address).toContain(inUrl);
    const [tuned, link] = [await code(), address()];
    expect(tuned).toContain(inCode);
    // A seed is no part of a look.
    expect(await presetButton.getAttribute('aria-pressed')).toBe(String(id === 'art'));

    for (const [name, expected] of [
      ['Undo', picked],
      ['Undo', opening],
      ['Redo', picked],
      ['Redo', tuned],
    ]) {
      await page.getByRole('button', { name }).press('Enter');
      await expect.poll(code).toBe(expected);
    }
    await expect.poll(address).toEqual(link);
    await page.reload();
    expect(await code()).toBe(tuned);
    expect(await page.locator('.notice').textContent()).toBe('');
  });
});
