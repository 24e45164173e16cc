// Photographs the built site into site/screenshots/, wide and narrow: every page, or those that are named.
import { join } from 'node:path';
import { launchChromium } from '../scripts/chromium.js';
import { baseOf, pagesOf } from './built-site.js';
import { outputFolder, siteFolder } from './folders.js';
import { serveFolder } from './serve-folder.js';
import { views } from './views.js';

const given = process.argv.slice(2).map((name) => `${name}.html`);
const server = await serveFolder(outputFolder, { base: baseOf(outputFolder) });
const browser = await launchChromium();
for (const [view, options] of Object.entries(views)) {
  const page = await browser.newPage({ ...options, reducedMotion: 'reduce' });
  for (const path of given.length ? given : pagesOf(outputFolder)) {
    await page.goto(server.url + path, { waitUntil: 'networkidle' });
    await page.evaluate(() =>
      Promise.allSettled(
        [...document.images].map((image) => Object.assign(image, { loading: 'eager' }).decode()),
      ),
    );
    for (const frame of page.frames()) {
      const busy = frame.locator(
        'canvas[data-state=loading], .look-card[aria-busy=true], .home-hero canvas:not([data-state])',
      );
      await busy.first().waitFor({ state: 'detached', timeout: 120_000 });
    }
    const name = `${path.replace('.html', '').replaceAll('/', '-')}.${view}.png`;
    await page.screenshot({ path: join(siteFolder, 'screenshots', name), fullPage: true });
  }
}
await browser.close();
server.close();
console.log('The screenshots are in site/screenshots.');
