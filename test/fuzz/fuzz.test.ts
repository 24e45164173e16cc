import { expect, test } from 'vitest';
import { fuzz } from './fuzz.js';
import { targets } from './targets.js';

test.each(Object.keys(targets))(
  '%s: each input gives a result or a LimnerError (node test/fuzz/run.js saves those that fail)',
  { timeout: 300_000 },
  async (name) => {
    const { runs } = targets[name];
    const { results, refusals, failures } = await fuzz(name, { runs });
    expect(failures).toEqual([]);
    // Inputs that all went one way would prove little.
    expect(Math.min(results, refusals)).toBeGreaterThan(runs / 10);
  },
);

test.each([
  ['another error', /TypeError/],
  ['a hang', /hung/],
  ['a promise that never settles', /ended the process/],
  ['too much memory', /over 250 MB/],
  ['a crash', /ended the process/],
  ['printing', /printed.*hello/],
])('the fuzzer notices %s', async (name, problem) => {
  const limits = { runs: 3, memoryMb: 250, ...(name === 'a hang' && { deadlineMs: 1000 }) };
  const { failures } = await fuzz(name, { module: './faulty-targets.js', ...limits });
  expect(failures).toEqual([{ index: 2, problem: expect.stringMatching(problem) }]);
});
