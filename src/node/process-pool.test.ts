import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/node.js';
import { packageFile } from './package-files.js';
import { runInProcesses } from './process-pool.js';

test('a job that kills its process fails alone', async () => {
  const script = join(scratchFolder(), 'worker.mjs');
  writeFileSync(
    script,
    `import { serveJobs } from '${packageFile('dist/src/node/process-pool.js')}';
    serveJobs(async ({ crash }) => crash && process.kill(process.pid, 'SIGKILL'));`,
  );
  const outcomes = [];
  await runInProcesses(pathToFileURL(script), [{}, { crash: true }, {}], 1, (_, error) =>
    outcomes.push(error?.code),
  );
  expect(outcomes).toEqual([undefined, 'DAMAGED_IMAGE', undefined]);
});
