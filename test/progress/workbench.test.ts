import { expect, test } from 'vitest';
import { copyCode, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();

test('the ring follows its value, with the built stylesheet', async () => {
  const page = await open('progress');
  const ring = page.locator('.stage [role=progressbar]');
  await page.getByRole('textbox', { name: 'Value', exact: true }).fill('42');
  await expect
    .poll(() => ring.evaluate((node) => getComputedStyle(node.lastChild, '::after').counterReset))
    .toBe('limner-count 42');
  expect(await copyCode(page, 'React')).toContain('value={42}');
});

test('the demo job runs, fails and is dismissed', async () => {
  const page = await open('progress');
  await page.clock.install();
  await page.getByRole('radio', { name: 'Job' }).check();
  await page.getByRole('radio', { name: 'It fails' }).check();
  await page.getByText('Step 1 of 4').waitFor();
  await page.clock.fastForward(10_000);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.locator('.stage .limner-flow').waitFor({ state: 'detached' });
});
