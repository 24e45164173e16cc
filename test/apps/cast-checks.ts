import { expect } from 'vitest';
import { cast } from './fixtures/shared/cast.js';

/** Each component is in the server's HTML, and the hooks give their defaults there. */
export function expectServed(html) {
  const isMissing = (name) => !new RegExp(`<section id="${name}">(<!--.*?-->)*<\\w`).test(html);
  expect(Object.keys(cast).filter(isMissing)).toEqual([]);
  expect(html).toMatch('<output>false,0,,</output>');
}

/** Each component runs, and the controls answer. It reloads the page, so that storage differs from the server's. */
export async function expectAlive(page) {
  const readings = () => page.textContent('output');
  await expect.poll(readings).toBe('true,0,completed,completed');
  await page.evaluate(() => localStorage.setItem('visits', '7'));
  await page.reload();
  await expect.poll(readings).toBe('true,7,completed,completed');

  for (const [name, { alive }] of Object.entries(cast)) {
    if (!alive) continue;
    await page.evaluate((id) => document.getElementById(id).scrollIntoView(), name);
    await page.locator(`#${name}`).locator(alive).first().waitFor({ state: 'attached' });
  }
  for (const name of ['Select', 'Typeahead']) {
    await page.click(`#${name} [role=combobox]`);
    await page.getByRole('option', { name: 'São Paulo' }).click();
    await page.locator(`#${name} [role=combobox]`, { hasText: 'São Paulo' }).waitFor();
  }
  await page.getByRole('button', { name: 'Page 2' }).click();
  await page.waitForSelector('[aria-label="Page 2"][aria-current]');
}
