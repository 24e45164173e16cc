// Photographs the live examples for docs/pictures/: all of them, or those that are named.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { buildExamples } from '../site/examples/build-examples.js';
import { serveFolder } from '../site/serve-folder.js';
import { launchChromium } from './chromium.js';
import { liveExamples, pictureOf } from './live-examples.js';
import { root } from './run-command.js';

const WIDTH = 720;
/** Long enough for what an example plays as it opens. */
const OPENING_MS = 5000;

/** What to do before the picture is taken, and for one that moves, its frames and the time between them. */
const SHOOTS = {
  clouds: {
    act: (page) =>
      page.waitForFunction(() => document.querySelector('limner-clouds').controller?.get().isReady),
  },
  distort: { frames: 5, delayMs: 200 },
  wave: { act: (page) => page.locator('button').first().click(), frames: 40, delayMs: 80 },
  select: { act: (page) => page.getByRole('combobox').first().pressSequentially('san') },
};

async function photograph(browser, url, { act, frames = 1, delayMs }) {
  const isStill = frames === 1;
  const page = await browser.newPage({
    viewport: { width: WIDTH, height: 900 },
    deviceScaleFactor: isStill ? 1.25 : 1,
    reducedMotion: isStill ? 'reduce' : 'no-preference',
  });
  // The page's time stands still while a frame is taken, so a slow machine gets the same frames.
  if (!isStill) await page.clock.install();
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.locator('[data-state=loading]:is(canvas)').first().waitFor({ state: 'detached' });
  const example = page.locator('main');
  // The frame of a page that fills its window, as a wave does, must be the example's own.
  await page.setViewportSize({
    width: WIDTH,
    height: Math.ceil((await example.boundingBox()).height),
  });
  if (!isStill) {
    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + OPENING_MS);
    await page.clock.runFor(OPENING_MS);
  }
  await act?.(page);
  const shots = [];
  while (shots.length < frames) {
    shots.push(await page.screenshot());
    if (!isStill) await page.clock.runFor(delayMs);
  }
  await page.close();
  return isStill
    ? sharp(shots[0]).webp({ quality: 62, effort: 6, smartSubsample: true })
    : sharp(shots, { join: { animated: true } }).webp({
        quality: 70,
        effort: 6,
        delay: shots.map(() => delayMs),
        loop: 0,
      });
}

const given = process.argv.slice(2);
const names = (given.length ? given : Object.keys(liveExamples)).filter(
  (name) => !liveExamples[name].baked,
);
const folder = mkdtempSync(join(tmpdir(), 'limner-examples-'));
await buildExamples(folder, names);
const [server, browser] = await Promise.all([serveFolder(folder), launchChromium()]);
try {
  for (const name of names) {
    const file = join(root, 'docs', pictureOf(name));
    await (await photograph(browser, `${server.url}${name}.html`, SHOOTS[name] ?? {})).toFile(file);
    console.log(`${pictureOf(name)}: ${Math.round(statSync(file).size / 1000)} kB`);
  }
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
