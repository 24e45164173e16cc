import { looks } from '../../dist/src/art/index.js';
import { report, withPage } from '../harness.js';
import { isDrawn } from './is-drawn.js';

export async function benchVideo(photo) {
  const names =
    process.env.LOOKS?.split(',') ?? Object.keys(looks).filter((name) => !isDrawn(looks[name]));
  await withPage(new URL('page.js', import.meta.url), async (page, browser) => {
    console.log(`  Chromium ${browser.version()}, no GPU`);
    for (const [width, height] of [
      [1280, 720],
      [1920, 1080],
    ]) {
      await page.setViewportSize({ width, height });
      const results = await page.evaluate(
        (args) => bench.videoRates(...args),
        [[...photo], width, height, names],
      );
      for (const [name, { rate, longest }] of Object.entries(results)) {
        const figure = `${rate.toFixed(0)} frames a second, ${longest ? `a task of ${longest} ms` : 'no long task'}`;
        report(`${height}p video, ${name}`, figure, height === 720 && '30', rate >= 30);
      }
    }
  });
}
