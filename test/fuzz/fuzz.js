import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const DEFAULTS = {
  module: './targets.js',
  seed: 1,
  memoryMb: 700,
  deadlineMs: 20_000,
  maxFailures: 5,
};

/**
 * Tries `runs` inputs on a target, in a child process that is replaced when an input kills it.
 * Resolves to the counts of `results` and `refusals`, and each failure's `index` and `problem`.
 */
export async function fuzz(name, settings) {
  const job = { ...DEFAULTS, ...settings, name };
  const tally = { results: 0, refusals: 0, failures: [] };
  for (let from = 0; from < job.runs && tally.failures.length < job.maxFailures;) {
    const child = spawn(
      process.execPath,
      [
        `--max-old-space-size=${job.memoryMb}`,
        fileURLToPath(new URL('child.js', import.meta.url)),
        JSON.stringify({ ...job, from }),
      ],
      { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] },
    );
    const ending = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
    let index;
    const fail = (problem) => tally.failures.push({ index, problem });
    for await (const line of createInterface({ input: child.stdio[3] })) {
      const message = JSON.parse(line);
      index = message.index ?? index;
      if (message.outcome) tally[message.outcome]++;
      if (message.problem) fail(message.problem);
    }
    const [[code, signal], stdout, stderr] = await ending;
    if (index === undefined) throw new Error(`the fuzzer did not start: ${stderr}`);
    if (code !== 0 && tally.failures.at(-1)?.index !== index)
      fail(`ended the process (${signal ?? code}) ${stderr.slice(0, 600)}`);
    // The CLI writes pictures there.
    if (stdout) fail(`printed, at this input or before: ${stdout.slice(0, 200)}`);
    from = index + 1;
  }
  return tally;
}
