import { chromium } from 'playwright';
import { launchOptions } from '../../../scripts/chromium.js';
import { driverOf } from './page-driver.js';
import { SCREEN } from './screen.js';

export async function startChromium(env) {
  const browser = await chromium.launch({
    ...(await launchOptions(
      '--window-position=0,0',
      `--window-size=${SCREEN.width},${SCREEN.height}`,
      '--disable-partial-raster',
    )),
    headless: false,
    env,
  });
  return driverOf(browser, await browser.newPage({ viewport: null }));
}
