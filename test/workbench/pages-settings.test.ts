import { expect, test } from 'vitest';
import { useWorkbench } from '../support/workbench.js';

const open = useWorkbench();
const button = (page, name) => page.getByRole('button', { name, exact: true });
const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const paramsOf = async (page) =>
  Object.fromEntries(new URLSearchParams((await page.evaluate('location.hash')).split('?')[1]));
const STILL = { reducedMotion: 'reduce' };

test('a drag, or a typed value, is one step; each key moves through the steps', async () => {
  const page = await open('clouds', STILL);
  const shown = () => Promise.all(['Range', 'Seed'].map((name) => box(page, name).inputValue()));
  const slider = page.getByRole('slider', { name: 'Range' });
  const { x, y, width } = await slider.boundingBox();
  await page.mouse.move(x + 20, y + 14);
  await page.mouse.down();
  await page.mouse.move(x + width, y + 14, { steps: 8 });
  await page.mouse.up();
  await box(page, 'Seed').fill('');
  await page.keyboard.type('dusk');
  await expect.poll(() => paramsOf(page)).toEqual({ range: '100', seed: 'dusk' });

  await slider.focus();
  for (const [key, expected] of [
    ['Control+z', ['100', '1']],
    ['Meta+z', ['', '1']],
    ['Control+z', ['', '1']],
    ['Control+Shift+Z', ['100', '1']],
    ['Control+y', ['100', 'dusk']],
  ]) {
    await page.keyboard.press(key);
    await expect.poll(shown, { message: key }).toEqual(expected);
  }
  expect(await button(page, 'Redo').isDisabled()).toBe(true);

  // A text field keeps the keys for its own text.
  await box(page, 'Depth').press('Control+Shift+Z');
  await box(page, 'Count').press('Meta+z');
  expect(await shown()).toEqual(['100', 'dusk']);
});

test("a link's wrong values are named and left out; the rest holds, with others' parameters", async () => {
  const page = await open(
    'letters?tileSize=9&hueMin=<b>&backgroundColor=blurple&characterPool=01&seed=007&from=a+friend',
    STILL,
  );
  await page.locator('.stage canvas[data-state=ready]').waitFor();
  expect(await page.locator('.notice').textContent()).toMatch(/hueMin.*"<b>".*blurple/);
  expect(await page.locator('.code code').textContent()).toMatch(
    "{\n  src: '/coffee.jpg',\n  tileSize: 9,\n  characterPool: '01',\n  seed: '007',\n}",
  );
  await box(page, 'Tile size').fill('12');
  await expect
    .poll(() => paramsOf(page))
    .toEqual({
      tileSize: '12',
      characterPool: '01',
      seed: '007',
      from: 'a friend',
      picture: 'coffee.jpg',
    });
  expect(await page.locator('.notice').textContent()).toBe('');
});

test('a link that is pasted into an open page is a step, and Back returns from another page', async () => {
  const page = await open('clouds?count=3', STILL);
  const count = () => box(page, 'Count').inputValue();
  await page.evaluate("location.hash = '#/clouds?count=5'");
  await expect.poll(count).toBe('5');
  await button(page, 'Undo').click();
  await expect.poll(() => paramsOf(page)).toEqual({ count: '3', seed: '1' });
  await page.getByRole('link', { name: 'Editor' }).click();
  await page.getByRole('heading', { name: 'Steps' }).waitFor();
  expect(await paramsOf(page)).toEqual({});
  await page.goBack();
  await expect.poll(count).toBe('3');
});

test('picking a picture, with the scale that fits it, is one step', async () => {
  const page = await open('letters?scale=0.5&columns=30', STILL);
  await page.locator('.stage canvas[data-state=ready]').waitFor();
  await button(page, 'A tabby cat').click();
  await expect.poll(() => box(page, 'Scale').inputValue()).not.toBe('0.5');
  await button(page, 'Undo').click();
  await page.locator('.stage canvas[data-state=ready][aria-label*=espresso]').waitFor();
  expect(await paramsOf(page)).toMatchObject({ picture: 'coffee.jpg', scale: '0.5' });
  expect(await button(page, 'Undo').isDisabled()).toBe(true);
});

test('an icon is found despite a slip, shown in the list, drawn, and kept in the link', async () => {
  const page = await open('draw?artwork=lucide-no-such', STILL);
  await page.getByText('There is no icon named lucide-no-such').waitFor();
  await page.getByRole('combobox', { name: 'Icon' }).pressSequentially('sailbaot');
  const preview = page.getByRole('option', { name: 'sailboat' }).locator('path').first();
  const outline = await preview.getAttribute('d');
  await page.keyboard.press('Enter');
  await expect.poll(() => paramsOf(page)).toMatchObject({ artwork: 'lucide-sailboat' });
  await page.reload();
  expect(await page.locator('.stage path').first().getAttribute('d')).toBe(outline);
  const licence = await page.getByRole('link', { name: 'ISC licence' }).getAttribute('href');
  expect(await page.evaluate(async (url) => (await fetch(url)).text(), licence)).toMatch('Lucide');
});
