import { installPeers, report, withPage } from '../harness.js';
import { median } from '../timing.js';
import { scene } from './scene.js';

const PEERS = ['Vivus', 'GSAP', 'anime.js'];
const FRAME_ROUNDS = 5;
/** A set-up is one short event, so it varies more. */
const SET_UP_ROUNDS = 21;

installPeers();
await withPage(new URL('page.js', import.meta.url), async (page) => {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  const busy = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value * 1000;

  async function measure(name, markup, withFrames) {
    await page.reload();
    const shapes = await page.evaluate((text) => bench.show(text), markup);
    // Or what the last case left would be collected during this one.
    await devtools.send('HeapProfiler.collectGarbage');
    await page.waitForTimeout(300);
    if (!withFrames)
      return { shapes, ...(await page.evaluate((library) => bench.startMoving(library), name)) };
    const setUp = await page.evaluate((library) => bench.start(library), name);
    const before = await busy();
    const frames = await page.evaluate(() => bench.countFrames());
    return { shapes, setUp, frame: ((await busy()) - before) / frames };
  }

  const cases = [
    ...['Limner', ...PEERS].map((name) => [name, name, scene(1)]),
    ['tenfold', 'Limner', scene(10)],
  ];
  const runs = Object.fromEntries(cases.map(([key]) => [key, []]));
  for (let round = 0; round < SET_UP_ROUNDS; round++) {
    const withFrames = round < FRAME_ROUNDS;
    for (const [key, name, markup] of withFrames ? cases : cases.slice(0, -1))
      runs[key].push(await measure(name, markup, withFrames));
  }
  const figure = (key, field) => median(runs[key].flatMap((run) => run[field] ?? []));

  for (const key of Object.keys(runs)) {
    report(
      `${key}, ${figure(key, 'shapes')} shapes`,
      `set-up ${figure(key, 'setUp').toFixed(0)} ms, frame ${figure(key, 'frame').toFixed(1)} ms`,
    );
  }
  for (const name of ['Limner', ...PEERS])
    report(`${name}, to the second frame`, `${figure(name, 'moving').toFixed(0)} ms`);
  const setUp = figure('Limner', 'setUp') / Math.min(...PEERS.map((name) => figure(name, 'setUp')));
  report('set-up, against the fastest peer', `${setUp.toFixed(2)}×`, '0.7×', setUp <= 0.7);
  for (const name of PEERS) {
    const target = name === 'Vivus' ? 1.2 : 0.6;
    const ratio = figure('Limner', 'frame') / figure(name, 'frame');
    report(`a frame, against ${name}`, `${ratio.toFixed(2)}×`, `${target}×`, ratio <= target);
  }
});
