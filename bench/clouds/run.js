import { setTimeout as sleep } from 'node:timers/promises';
import { cpuDuring, cpuMeters } from '../cpu.js';
import { report, withPage } from '../harness.js';
import { median } from '../timing.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const SCENES = ['baseline', 'one cloud', 'default sky'];

await withPage(new URL('page.js', import.meta.url), async (page, browser) => {
  const { allProcesses } = await cpuMeters(page, browser);

  /** Frames that reached the screen. A script's frame callbacks say nothing of the compositor's. */
  async function framesASecond() {
    await browser.startTracing(page, { categories: ['viz'] });
    await sleep(3000);
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const times = traceEvents
      .filter(({ name }) => name === 'Display::DrawAndSwap')
      .map(({ ts }) => ts);
    if (times.length < 2) throw new Error('The trace shows no frames.');
    return ((times.length - 1) * 1e6) / (Math.max(...times) - Math.min(...times));
  }

  const runs = Object.fromEntries(SCENES.map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of SCENES) {
      await page.reload();
      const ready = await page.evaluate((scene) => bench.show(scene), name);
      await sleep(1000);
      // One after the other, as tracing has a cost of its own.
      const cpu = await cpuDuring(allProcesses, () => sleep(3000));
      const rate = await framesASecond();
      runs[name].push({ ready, cpu, rate, frame: cpu / rate });
    }
  }
  const figure = (name, field) => median(runs[name].map((run) => run[field]));

  for (const name of SCENES) {
    const [rate, cpu, frame] = ['rate', 'cpu', 'frame'].map((field) => figure(name, field));
    report(
      name,
      `${rate.toFixed(0)} fps, ${(cpu / 10).toFixed(0)}% of a core, ${frame.toFixed(1)} ms a frame`,
    );
  }
  report('default sky, until fully painted', `${figure('default sky', 'ready').toFixed(0)} ms`);
  const ratio = figure('one cloud', 'frame') / figure('baseline', 'frame');
  report('CPU a frame, against the baseline', `${ratio.toFixed(3)}×`, '0.1×', ratio <= 0.1);
  const rate = figure('default sky', 'rate');
  report('default sky, frames a second', rate.toFixed(0), '55', rate >= 55);
});
