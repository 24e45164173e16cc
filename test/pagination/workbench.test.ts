import { expect, test } from 'vitest';
import { runSnippet } from '../support/run-snippet.js';
import { accessibilityProblems, copyCode, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();

test('the bar turns the plates, and its code runs', async () => {
  const page = await open('pagination');
  await page.getByRole('button', { name: 'Page 48' }).click();
  expect(await page.getByLabel('Plates').getByRole('listitem').last().textContent()).toBe('288');
  expect(await accessibilityProblems(page)).toEqual([]);
  for (const language of ['React', 'Vue']) {
    const app = await runSnippet(page, language, await copyCode(page, language));
    await app.getByRole('button', { name: 'Next' }).click();
    expect(await app.locator('[aria-current]').textContent()).toBe('2');
    await app.close();
  }
});
