// Tries a range of one target's inputs, and reports on descriptor 3, a line of JSON at a time.
import { writeSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';

const { module, name, seed, from, runs, memoryMb, deadlineMs } = isMainThread
  ? JSON.parse(process.argv[2])
  : workerData.job;

const report = (message) => writeSync(3, `${JSON.stringify(message)}\n`);

/** Processor time, which a busy machine does not stretch. */
function cpuMs() {
  const { user, system } = process.cpuUsage();
  return Math.round((user + system) / 1000);
}

function stop(problem) {
  report({ problem });
  process.kill(process.pid, 'SIGKILL');
}

/** The heap's own cap does not count buffers, or what native decoders take. */
function checkMemory() {
  if (process.resourceUsage().maxRSS / 1024 > memoryMb) stop(`took over ${memoryMb} MB`);
}

if (isMainThread) {
  const { inputOf } = await import('./inputs.js');
  const target = (await import(module)).targets[name];
  const startedAt = new Int32Array(new SharedArrayBuffer(4)).fill(cpuMs());
  const job = { memoryMb, deadlineMs };
  new Worker(new URL(import.meta.url), { workerData: { job, startedAt } }).unref();

  for (let index = from; index < runs; index++) {
    report({ index });
    const input = inputOf(target, seed, index);
    Atomics.store(startedAt, 0, cpuMs());
    try {
      await target.run(input, index);
      report({ outcome: 'results' });
    } catch (error) {
      const problem = `threw ${error?.stack ?? error}`.slice(0, 600);
      report(error?.name === 'LimnerError' ? { outcome: 'refusals' } : { problem });
    }
    checkMemory();
  }
} else {
  // A thread of its own can watch while the main one is stuck.
  setInterval(() => {
    checkMemory();
    if (cpuMs() - Atomics.load(workerData.startedAt, 0) > deadlineMs) stop('hung');
  }, 50);
}
