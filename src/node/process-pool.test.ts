import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../test/support/node.js';
import { packageFile } from './package-files.js';
import { createPool } from './process-pool.js';

function poolOf(size) {
  const script = join(scratchFolder(), 'worker.mjs');
  writeFileSync(
    script,
    `import { serveJobs } from '${packageFile('dist/src/node/process-pool.js')}';
    serveJobs(async ({ crash, hang }) => {
      if (crash) process.kill(process.pid, 'SIGKILL');
      if (hang) await new Promise(() => {});
      return process.pid;
    });`,
  );
  const pool = createPool(pathToFileURL(script), size);
  onTestFinished(pool.close);
  return pool;
}

test('a job that kills its process fails alone', async () => {
  const pool = poolOf(1);
  const outcomes = await Promise.allSettled([{}, { crash: true }, {}].map((job) => pool.run(job)));
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
    undefined,
    'DAMAGED_IMAGE',
    undefined,
  ]);
});

test('it uses as many processes as its size, and no more', async () => {
  const pool = poolOf(2);
  const pids = await Promise.all(Array.from({ length: 9 }, () => pool.run({})));
  expect(new Set(pids).size).toBe(2);
});

test('aborting stops a job that is running, and frees its place', async () => {
  const pool = poolOf(1);
  const first = await pool.run({});
  const controller = new AbortController();
  const hanging = pool.run({ hang: true }, controller.signal);
  controller.abort('enough');
  await expect(hanging).rejects.toBe('enough');
  expect(await pool.run({})).not.toBe(first);
});
