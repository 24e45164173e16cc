import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { LimnerError, type LimnerErrorCode } from '../core/errors.js';
import { exitOnSignals } from './at-exit.js';
import { asLimnerError } from './attempt.js';
import { SCOPE } from './scope.js';

/** A job's outcome, in a form that survives the trip from a child. */
interface Reply<Result> {
  result?: Result;
  failure?: { code: LimnerErrorCode; message: string };
}

/** A child with nothing to do for this long gives its memory back. */
const IDLE_MS = 10_000;

/** The child's side: does each job that is sent, and ends when the parent goes. */
export function serveJobs<Job, Result>(work: (job: Job) => Promise<Result>): void {
  // The callback keeps a closed channel from being an uncaught error.
  const send = (reply: Reply<Result>): unknown =>
    process.send?.(reply, undefined, undefined, () => undefined);
  exitOnSignals();
  process.on('disconnect', () => process.exit());
  process.on('message', (job) => {
    work(job as Job).then(
      (result) => send({ result }),
      (error: unknown) => {
        const { code, message } = asLimnerError(error);
        send({ failure: { code, message } });
      },
    );
  });
}

/** Resolves to `undefined` if the child dies first. */
function ask<Result>(child: ChildProcess, job: object): Promise<Reply<Result> | undefined> {
  return new Promise((resolve) => {
    const finish = (reply?: Reply<Result>): void => {
      child.off('message', finish).off('exit', died).off('error', died);
      resolve(reply);
    };
    const died = (): void => finish();
    child.on('message', finish).on('exit', died).on('error', died);
    child.send(job, (error) => error && died());
  });
}

export interface Pool<Job, Result> {
  readonly size: number;
  /** Waits for a free process. Aborting kills the one that has the job. */
  run(job: Job, signal?: AbortSignal): Promise<Result>;
  /** Ends the idle processes now. They would not keep the program alive. */
  close(): void;
}

/**
 * Runs jobs in child processes of `script`, which calls `serveJobs`. They are processes, not
 * threads, so that a file that crashes a native decoder takes down no other.
 */
export function createPool<Job extends object, Result>(
  script: URL,
  size = availableParallelism(),
): Pool<Job, Result> {
  const idle = new Map<ChildProcess, NodeJS.Timeout>();
  const waiting: (() => void)[] = [];
  let running = 0;

  function wake(child: ChildProcess): ChildProcess {
    clearTimeout(idle.get(child));
    idle.delete(child);
    return child;
  }

  function take(): ChildProcess {
    for (const child of idle.keys()) {
      if (!wake(child).connected) continue;
      child.ref();
      child.channel?.ref();
      return child;
    }
    return fork(script, {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
  }

  function rest(child: ChildProcess): void {
    child.unref();
    child.channel?.unref();
    idle.set(child, setTimeout(() => wake(child).kill(), IDLE_MS).unref());
  }

  async function runNow(job: Job, signal?: AbortSignal): Promise<Result> {
    signal?.throwIfAborted();
    const child = take();
    const kill = (): unknown => child.kill('SIGKILL');
    signal?.addEventListener('abort', kill);
    const reply = await ask<Result>(child, job);
    signal?.removeEventListener('abort', kill);
    signal?.throwIfAborted();
    if (!reply) {
      kill();
      throw new LimnerError(
        SCOPE,
        'DAMAGED_IMAGE',
        'the renderer stopped; the picture is damaged, or memory ran out',
      );
    }
    rest(child);
    const { result, failure } = reply;
    if (failure) throw Object.assign(new LimnerError(SCOPE, failure.code, ''), failure);
    return result as Result;
  }

  return {
    size,
    async run(job, signal) {
      // A job that ends hands its place straight to the next in line.
      if (running < size) running++;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        return await runNow(job, signal);
      } finally {
        const next = waiting.shift();
        if (next) next();
        else running--;
      }
    },
    close() {
      for (const child of idle.keys()) wake(child).kill();
    },
  };
}
