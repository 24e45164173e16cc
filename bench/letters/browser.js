import { readFileSync } from 'node:fs';
import { report, withPage } from '../harness.js';

const ms = (value) => `${value.toFixed(1)} ms`;

export async function benchBrowser(photoPath, sizes) {
  const photo = [...readFileSync(photoPath)];
  await withPage(new URL('page.js', import.meta.url), async (page, browser) => {
    console.log(`  Chromium ${browser.version()}, no GPU, 1920×1080`);
    const time = await page.evaluate((bytes) => bench.paintTimes(bytes), photo);
    report('baseline, fillText for each tile', ms(time.baseline));
    for (const name of ['hue', 'font', 'tile, same canvas', 'tile']) {
      const ratio = time.baseline / time[name];
      report(
        `paint() after a change of ${name}`,
        `${ms(time[name])}, ${ratio.toFixed(1)}× the baseline`,
        '12×',
        ratio >= 12,
      );
    }
    for (const [name, shape] of [
      ['hue', time.shapeHue],
      ['tile', time.shapeTile],
    ]) {
      const ratio = shape / time[name];
      report(
        `SHAPE after a change of ${name}`,
        `${ms(shape)}, ${ratio.toFixed(1)}× the time of ROW`,
        '4×',
        ratio <= 4,
      );
    }
    report('a kept glyph layer, compositing only', ms(time.composite));
    report('resizing and filling a canvas', ms(time.resize));
    report('copying the frame', ms(time.copy));

    const rates = await page.evaluate((bytes) => bench.videoRates(bytes), photo);
    for (const [name, rate] of Object.entries(rates)) {
      report(`1080p video, ${name}`, `${rate.toFixed(0)} frames a second`, '30', rate >= 30);
    }

    const times = await page.evaluate((args) => bench.growth(...args), [photo, sizes]);
    for (const [megapixels, total] of Object.entries(times).sort(([a], [b]) => a - b)) {
      report(
        `change of tile at ${Math.round(megapixels)} megapixels`,
        `${ms(total)}, ${ms(total / megapixels)} a megapixel`,
      );
    }
  });
}
