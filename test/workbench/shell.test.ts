import { once } from 'node:events';
import { get } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { pages } from '../../workbench/app/shell/pages.js';
import { limner } from '../support/node.js';
import { accessibilityProblems, startWorkbench, useWorkbench } from '../support/workbench.js';

const open = useWorkbench();

describe.each(pages)('the $id page', ({ id }) => {
  test.each([
    ['light', 1440],
    ['dark', 340],
  ])('in %s at %i px fits its window, and axe finds nothing', async (colorScheme, width) => {
    const page = await open(id, {
      colorScheme,
      viewport: { width, height: 800 },
      reducedMotion: 'reduce',
    });
    expect(await accessibilityProblems(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    );
  });
});

test('the theme button overrides the system', async () => {
  const page = await open('', { colorScheme: 'light' });
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await paper();
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  expect(await paper()).not.toBe(light);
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
