import { expect, test } from 'vitest';
import { useWorkbench } from '../support/workbench.js';

const open = useWorkbench();

test('the page searches 100,000 places', async () => {
  const page = await open('select');
  await page.getByRole('combobox', { name: 'Destination' }).click();
  await page.getByRole('option').first().waitFor();
  expect(await page.getByRole('option').first().getAttribute('aria-setsize')).toBe('100000');
  await page.keyboard.type('wilowbrook');
  expect(await page.getByRole('option').first().textContent()).toBe('Willowbrook');
  await page.keyboard.press('Enter');
  expect(await page.locator('.select-postcard').textContent()).toMatch('Willowbrook');
});
