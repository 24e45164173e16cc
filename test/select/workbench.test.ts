import { expect, test } from 'vitest';
import { runSnippet } from '../support/run-snippet.js';
import { accessibilityProblems, copyCode, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();

test('the page searches 100,000 places, and its code runs', async () => {
  const page = await open('select');
  await page.getByRole('combobox', { name: 'Destination' }).click();
  await page.getByRole('option').first().waitFor();
  expect(await page.getByRole('option').first().getAttribute('aria-setsize')).toBe('100000');
  await page.keyboard.type('wilowbrook');
  expect(await page.getByRole('option').first().textContent()).toBe('Willowbrook');
  await page.keyboard.press('Enter');
  expect(await accessibilityProblems(page)).toEqual([]);
  for (const language of ['React', 'Vue']) {
    const app = await runSnippet(page, language, await copyCode(page, language));
    await app.getByRole('combobox').press('z');
    expect(await app.getByRole('option').allTextContents()).toEqual(['Zürich']);
    await app.close();
  }
});
