import { afterAll, beforeAll, inject } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { views } from '../../site/views.js';

export const site = inject('site');
const HANG_MS = 120_000;

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** Opens an address for the length of a test. `faults` gathers what goes wrong in the page, its frames and its workers. */
export async function open({ onTestFinished }, url, view = 'wide', options = {}) {
  const context = await browser.newContext({ ...views[view], reducedMotion: 'reduce', ...options });
  onTestFinished(() => context.close());
  context.setDefaultTimeout(HANG_MS);
  const faults = [];
  const { origin } = new URL(url);
  context.on('console', (message) => {
    if (message.type() === 'error') faults.push(`console: ${message.text()}`);
  });
  context.on('weberror', (failure) => faults.push(`exception: ${failure.error().message}`));
  context.on('request', (request) => {
    if (/^http/.test(request.url()) && new URL(request.url()).origin !== origin)
      faults.push(`other host: ${request.url()}`);
  });
  context.on('response', (response) => {
    if (response.status() >= 400) faults.push(`status ${response.status()}: ${response.url()}`);
  });
  context.on('requestfailed', (request) => {
    // The page itself gives up a request when it no longer needs the reply.
    const reason = request.failure().errorText;
    if (reason !== 'net::ERR_ABORTED') faults.push(`${reason}: ${request.url()}`);
  });
  const page = await context.newPage();
  await page.goto(url);
  return { page, faults };
}

/** Opens a page of the site, once its script has taken over. */
export async function visit(test, path, view?, options?) {
  const visited = await open(test, site.url + path, view, options);
  await visited.page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  return visited;
}

export async function exampleIn(page) {
  const frame = await (await page.locator('.live-example iframe').elementHandle()).contentFrame();
  await frame.waitForURL(/\/examples\//);
  return frame;
}
