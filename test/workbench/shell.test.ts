import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { pages } from '../../workbench/app/shell/pages.js';
import { limner } from '../support/node.js';
import {
  accessibilityProblems,
  startWorkbench,
  tabTo,
  useWorkbench,
} from '../support/workbench.js';

const open = useWorkbench();

const link = (page, name) => page.getByRole('banner').getByRole('link', { name, exact: true });
const focused = (page) => () =>
  page.evaluate(() => `${document.activeElement.tagName} ${document.activeElement.textContent}`);

test('the theme button overrides the system, also after a reload', async () => {
  const page = await open('browser', { colorScheme: 'light' });
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await paper();
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  expect(await paper()).not.toBe(light);
  await page.reload();
  await page.getByRole('button', { name: 'Switch to the light theme' }).waitFor();
  expect(await paper()).not.toBe(light);
});

test('the skip link comes first and keeps the settings, and a new page starts at its heading', async () => {
  const page = await open('border?size=9');
  await page.keyboard.press('Tab');
  expect(await focused(page)()).toBe('A Skip to the content');
  await page.keyboard.press('Enter');
  expect(await focused(page)()).toBe('H1 Shaped borders');
  await link(page, 'Border').click();
  expect(page.url()).toMatch(/size=9$/);
  await link(page, 'Live').press('Enter');
  await expect.poll(focused(page)).toBe('H1 Live');
  expect(await page.title()).toBe('Live · Limner Workbench');
});

test('the masthead holds every page at each width, as a row or as a menu for the keyboard', async () => {
  const page = await open('browser');
  const menu = page.getByRole('button', { name: 'Features' });
  for (const width of [1920, 1160, 1159, 768, 320]) {
    await page.setViewportSize({ width, height: 700 });
    expect(await menu.isVisible()).toBe(width < 1160);
    if (width < 1160) await menu.press('Enter');
    const shown = await page.locator('.masthead :is(a, button):visible').evaluateAll((controls) =>
      controls.map((control) => {
        const { left, right } = control.getBoundingClientRect();
        return { to: control.getAttribute('href'), fits: left >= 0 && right <= innerWidth };
      }),
    );
    expect(
      shown.filter(({ fits }) => !fits),
      `${width} px`,
    ).toEqual([]);
    expect(shown.map(({ to }) => to)).toEqual(
      expect.arrayContaining(['#/library', ...pages.map(({ id }) => `#/${id}`)]),
    );
    await page.keyboard.press('Escape');
  }
  await menu.press('Enter');
  expect(await accessibilityProblems(page)).toEqual([]);
  await tabTo(link(page, 'Border'));
  await page.keyboard.press('Enter');
  await expect.poll(focused(page)).toBe('H1 Shaped borders');
  expect(await page.getByRole('navigation', { name: 'Features' }).count()).toBe(0);
});

test('a page whose code does not come says so, and opens on a second try', async () => {
  const first = await open('browser');
  // A tab of its own, as this one is meant to log an error.
  const page = await first.context().newPage();
  await page.goto(first.url());
  await page.getByRole('heading', { name: 'Browser' }).waitFor();
  await page.route('**/assets/page-*.js', (route) => route.abort());
  await link(page, 'Border').click();
  await page.getByRole('heading', { name: 'This page did not open' }).waitFor();
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByRole('heading', { name: 'Shaped borders' }).waitFor();
});

test('the server answers only to loopback names, only from its folder, and explains a taken port', async () => {
  const { address, stop } = await startWorkbench();
  onTestFinished(stop);
  const { hostname, port } = new URL(address);
  const status = async (path, headers) =>
    (await once(get({ hostname, port, path, headers }), 'response'))[0].resume().statusCode;
  expect(hostname).toBe('127.0.0.1');
  expect(await status('/', { host: `localhost:${port}` })).toBe(200);
  expect(await status('/', { host: 'localhost.example' })).toBe(403);
  for (const path of ['/../server/app.js', '/%2e%2e/server/app.js', '/..%2fserver/app.js'])
    expect(await status(path)).toBeOneOf([400, 404]);
  expect(await limner(['workbench'], { env: { PORT: port } })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`port ${port} is in use`),
  });
});
