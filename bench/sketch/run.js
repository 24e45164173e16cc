import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { looks } from '../../dist/src/art/index.js';
import { renderArt } from '../../dist/src/node/index.js';
import { root } from '../../scripts/run-command.js';
import { compareTones } from '../../test/art/tones.js';
import { isDrawn } from '../art/is-drawn.js';
import { report, withPage } from '../harness.js';
import { median } from '../timing.js';

const photos = [
  'test/pictures/portrait.jpg',
  ...['coffee', 'cat', 'rocket'].map((name) => `workbench/app/public/samples/${name}.jpg`),
].map((path) => readFileSync(join(root, path)));
const names = Object.keys(looks).filter((name) => isDrawn(looks[name]));

await withPage(new URL('page.js', import.meta.url), async (page, browser) => {
  console.log(`  Chromium ${browser.version()}, no GPU`);
  await page.setViewportSize({ width: 1280, height: 900 });
  for (const look of names) {
    const runs = [];
    for (const photo of photos)
      runs.push(await page.evaluate((args) => bench.draw(...args), [[...photo], look, 800]));
    const [ms, rate] = ['ms', 'rate'].map((name) => median(runs.map((run) => run[name])));
    const longest = Math.max(...runs.map((run) => run.longest));
    report(`${look}, to its first frame`, `${ms.toFixed(0)} ms`, '1500 ms', ms <= 1500);
    report(`${look}, drawing itself`, `${rate.toFixed(1)} frames a second`, '60', rate >= 59);
    report(`${look}, long tasks`, longest ? `one of ${longest} ms` : 'none', 'none', !longest);
  }
});

for (const look of names) {
  const files = [];
  for (const photo of photos) files.push(await renderArt(photo, { look, format: 'svg' }));
  report(
    `${look} as SVG`,
    files.map(({ length }) => `${(length / 1000).toFixed(0)} kB`).join(', '),
  );
  if (look !== 'sketch') continue;
  const tones = await Promise.all(files.map((file, index) => compareTones(file, photos[index])));
  report('sketch, correlation', tones.map(({ correlation }) => correlation.toFixed(2)).join(', '));
}
