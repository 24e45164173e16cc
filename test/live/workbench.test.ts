import { expect, test } from 'vitest';
import { useWorkbench } from '../support/workbench.js';

const open = useWorkbench();

async function secondTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await tab.getByRole('heading', { level: 1 }).waitFor();
  return tab;
}

test('a stitch reaches a second tab, and the worker counts primes', async () => {
  const page = await open('live');
  const tab = await secondTab(page);
  const name = 'Row 1, column 2';
  await tab.getByRole('button', { name: 'Row 1, column 1', exact: true }).press('ArrowRight');
  await tab.keyboard.press('Space');
  await page.getByRole('button', { name, pressed: true }).waitFor();
  await page.getByRole('button', { name: 'Count' }).click();
  await page.getByText('5,761,455').waitFor();
});

test('the note reaches a second tab, and Back undoes the ink', async () => {
  const page = await open('browser');
  const tab = await secondTab(page);
  await tab.getByRole('textbox', { name: 'Note' }).fill('More gold');
  await expect
    .poll(() => page.getByRole('textbox', { name: 'Note' }).inputValue())
    .toBe('More gold');
  await page.getByRole('radio', { name: 'indigo' }).check();
  await page.waitForURL(/ink=indigo/);
  await page.goBack();
  await page.getByRole('radio', { name: 'madder', checked: true }).waitFor();
});
