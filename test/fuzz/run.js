// Fuzzes for longer than the tests do, and saves each input that fails. It needs a build.
//   node test/fuzz/run.js [target...] [--seed 2] [--times 50] [--deadline 5000]
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fuzz } from './fuzz.js';
import { inputOf } from './inputs.js';
import { targets } from './targets.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    times: { type: 'string', default: '50' },
    deadline: { type: 'string', default: '5000' },
  },
});
let folder;

for (const name of positionals.length ? positionals : Object.keys(targets)) {
  const { results, refusals, failures } = await fuzz(name, {
    seed: values.seed,
    runs: targets[name].runs * values.times,
    deadlineMs: Number(values.deadline),
    maxFailures: 20,
  });
  console.log(`${name}: ${results} results, ${refusals} refusals, ${failures.length} failures`);
  for (const { index, problem } of failures.slice(0, 20)) {
    folder ??= mkdtempSync(join(tmpdir(), 'limner-fuzz-'));
    const path = join(folder, `${name}-${index}`);
    writeFileSync(path, inputOf(targets[name], values.seed, index));
    console.log(`  ${path}: ${problem.split('\n', 2).join(' ')}`);
    process.exitCode = 1;
  }
}
