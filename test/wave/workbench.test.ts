import { expect, test } from 'vitest';
import { accessibilityProblems, copyCode, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();

test('the wave changes the picture and uncovers it, and its code follows the controls', async () => {
  const page = await open('wave', { reducedMotion: 'reduce' });
  await page.getByRole('radio', { name: 'Left' }).check();
  await page.getByRole('button', { name: 'Next picture' }).click();
  await page.getByAltText('A tabby cat').click();
  expect(await copyCode(page, 'React')).toContain('from="left"');
  expect(await accessibilityProblems(page)).toEqual([]);
});
