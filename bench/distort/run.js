import { setTimeout as sleep } from 'node:timers/promises';
import { cpuDuring, cpuMeters } from '../cpu.js';
import { installPeers, report, withPage } from '../harness.js';
import { median } from '../timing.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const PEER = 'react-distortion';
const CASES = {
  Limner: ['Limner', 0],
  [PEER]: [PEER, 0],
  'Limner, off screen': ['Limner', 2000],
  [`${PEER}, off screen`]: [PEER, 2000],
};

installPeers();
await withPage(new URL('page.js', import.meta.url), async (page, browser) => {
  const { mainThread } = await cpuMeters(page, browser);
  const runs = Object.fromEntries(Object.keys(CASES).map((key) => [key, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [key, scene] of Object.entries(CASES)) {
      await page.reload();
      await page.evaluate((args) => bench.show(...args), scene);
      await sleep(1500);
      await page.evaluate(() => bench.takeCounts());
      const cpu = await cpuDuring(mainThread, () => sleep(3000));
      runs[key].push({ cpu, ...(await page.evaluate(() => bench.takeCounts())) });
    }
  }
  const figure = (key, field) => median(runs[key].map((run) => run[field]));

  for (const key of Object.keys(runs))
    report(key, `${figure(key, 'cpu').toFixed(1)} ms/s, ${figure(key, 'writes')} seeds in 3 s`);
  const ratio = figure('Limner', 'cpu') / figure(PEER, 'cpu');
  const isMoving = figure('Limner', 'writes') > 0;
  report(
    `main thread, against ${PEER}`,
    `${ratio.toFixed(2)}×`,
    '0.25×',
    isMoving && ratio <= 0.25,
  );
  const renders = figure('Limner', 'renders');
  report(
    'renders while animating',
    `${renders}, against ${figure(PEER, 'renders')}`,
    '0',
    !renders,
  );
  const writes = figure('Limner, off screen', 'writes');
  report('seeds written off screen', `${writes}`, '0', !writes);
});
