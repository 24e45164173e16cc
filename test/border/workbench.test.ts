import { expect, test } from 'vitest';
import { accessibilityProblems, copyCode, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();

test('a preset can be picked, tuned and copied, and a wrong value is explained', async () => {
  const page = await open('border');
  const shape = () => page.locator('.stage path').last().getAttribute('d');
  await page.getByRole('button', { name: 'Ticket' }).click();
  await page.getByRole('textbox', { name: 'Size' }).fill('31');
  await expect.poll(shape).toContain('A31 31');
  expect(await copyCode(page, 'Vue')).toMatch(/borderPresets\.ticket\(\{\s+size: 31/);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('textbox', { name: 'Size' }).fill('-1');
  await page.getByText('size must be a number from 0').waitFor();
  expect(await shape()).toContain('A31 31');
});
