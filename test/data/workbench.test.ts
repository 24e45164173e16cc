import { expect, test } from 'vitest';
import { useWorkbench } from '../support/workbench.js';

const open = useWorkbench();
const choose = (page, group, name) =>
  page.getByRole('radiogroup', { name: group }).getByRole('radio', { name, exact: true }).check();

test('the shelf pages and filters', async () => {
  const page = await open('data');
  await page.getByText('23 found · page 1 of 3').waitFor();
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByText('page 2 of 3').waitFor();
  await choose(page, 'Source', 'Earth');
  await page.getByText('8 found · page 1 of 1').waitFor();
});

test('a write shows at once, and is rolled back when it fails', async () => {
  const page = await open('data');
  await page.getByText('23 found').waitFor();
  await choose(page, 'Latency', '1.2 s');
  await choose(page, 'Requests that fail', 'Writes');
  await Promise.all([
    page.getByText('22 found').waitFor(),
    page.getByRole('button', { name: 'Remove Vermilion' }).click(),
  ]);
  await page.getByText('The change was rolled back').waitFor();
  expect(await page.getByRole('heading', { name: 'Vermilion' }).count()).toBe(1);
});
