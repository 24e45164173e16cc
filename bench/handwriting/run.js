import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run-command.js';
import { report, withPage } from '../harness.js';
import { median } from '../timing.js';

const font = [...readFileSync(join(root, 'gallery/dancing-script.woff2'))];
const HEADLINE = 'Thank you for being here';
const PARAGRAPH_WORDS = 100;
const ROUNDS = 7;

await withPage(new URL('page.js', import.meta.url), async (page) => {
  const devtools = await page.context().newCDPSession(page);

  /** Each case has a new page, so that its code is as cold as a visitor's. */
  async function measure(text, size, action, argument) {
    await page.reload();
    await page.evaluate((given) => bench.show(...given), [font, text, size]);
    await page.waitForTimeout(200);
    return page.evaluate(([name, value]) => bench[name](value), [action, argument]);
  }

  async function heapBytes() {
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  }

  async function starts(text, size) {
    const runs = [];
    for (let round = 0; round < ROUNDS; round++) runs.push(await measure(text, size, 'start'));
    return ['ready', 'task'].map((name) => median(runs.map((run) => run[name])));
  }

  const [ready, task] = await starts(HEADLINE, 96);
  report(
    'a headline of 96 px, to its first stroke',
    `${ready.toFixed(0)} ms`,
    '100 ms',
    ready <= 100,
  );
  report('its longest task at the start', `${task.toFixed(0)} ms`, '50 ms', task <= 50);

  const paragraphOf = (count) => page.evaluate((words) => bench.paragraph(words), count);
  for (const [name, text, size, durationMs] of [
    ['the headline', HEADLINE, 96],
    [`${PARAGRAPH_WORDS} words in 15 s`, await paragraphOf(PARAGRAPH_WORDS), 24, 15_000],
  ]) {
    const { fps, longTasks } = await measure(text, size, 'play', durationMs);
    report(
      `${name}, playing`,
      `${fps.toFixed(1)} fps, ${longTasks} tasks over 50 ms`,
      '60 fps, none',
      fps >= 58 && !longTasks,
    );
  }

  const figures = [];
  for (const count of [PARAGRAPH_WORDS, PARAGRAPH_WORDS * 10]) {
    const text = await paragraphOf(count);
    const [setUp] = await starts(text, 24);
    const { ms, bytes } = await measure(text, 24, 'traceAll', count);
    const held = await heapBytes();
    await page.evaluate(() => window.writing.destroy());
    const megabytes = (bytes + held - (await heapBytes())) / 1e6;
    figures.push({ ms, megabytes });
    report(
      `${count} words of 24 px`,
      `ready ${setUp.toFixed(0)} ms, all ${ms.toFixed(0)} ms, ${megabytes.toFixed(1)} MB`,
    );
  }
  const [time, memory] = ['ms', 'megabytes'].map((name) => figures[1][name] / figures[0][name]);
  report(
    'ten times the text',
    `${time.toFixed(1)}× the time, ${memory.toFixed(1)}× the memory`,
    '12×',
    Math.max(time, memory) <= 12,
  );
});
