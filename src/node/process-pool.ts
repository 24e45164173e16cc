import { type ChildProcess, fork, type Serializable } from 'node:child_process';
import { LimnerError, type LimnerErrorCode } from '../core/errors.js';
import { SCOPE } from './scope.js';

/** An error in a form that survives the trip from a child. */
interface Reply {
  failure?: { code: LimnerErrorCode; message: string };
}

/** Runs `work`, and turns anything it throws into an error to report. */
export async function attempt(work: () => Promise<void>): Promise<LimnerError | undefined> {
  try {
    await work();
    return undefined;
  } catch (cause) {
    return cause instanceof LimnerError
      ? cause
      : new LimnerError(SCOPE, 'WRITE_FAILED', String(cause), { cause });
  }
}

/** The child's side: does each job that is sent, and ends when the parent goes. */
export function serveJobs<Job>(work: (job: Job) => Promise<void>): void {
  process.on('message', (job) => {
    void attempt(() => work(job as Job)).then((error) => {
      const reply: Reply = { failure: error && { code: error.code, message: error.message } };
      // The callback keeps a closed channel from being an uncaught error.
      process.send?.(reply, undefined, undefined, () => undefined);
    });
  });
}

/** Resolves to `undefined` if the child dies first. */
function ask(child: ChildProcess, job: Serializable): Promise<Reply | undefined> {
  return new Promise((resolve) => {
    const finish = (reply?: Reply): void => {
      child.off('message', finish).off('exit', died).off('error', died);
      resolve(reply);
    };
    const died = (): void => finish();
    child.on('message', finish).on('exit', died).on('error', died);
    child.send(job, (error) => error && died());
  });
}

/**
 * Runs jobs in `size` child processes of `script`, which calls `serveJobs`. They are processes, not
 * threads, so that a file that crashes a native decoder takes down no other.
 */
export async function runInProcesses<Job extends object>(
  script: URL,
  jobs: readonly Job[],
  size: number,
  onDone: (job: Job, error: LimnerError | undefined) => void,
): Promise<void> {
  const queue = jobs.values();
  async function lane(): Promise<void> {
    let child: ChildProcess | undefined;
    try {
      for (const job of queue) {
        child ??= fork(script, {
          serialization: 'advanced',
          execArgv: [],
          stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
        });
        const reply = await ask(child, job);
        if (reply) {
          const { failure } = reply;
          onDone(job, failure && Object.assign(new LimnerError(SCOPE, failure.code, ''), failure));
        } else {
          child.kill();
          child = undefined;
          onDone(
            job,
            new LimnerError(
              SCOPE,
              'DAMAGED_IMAGE',
              'the renderer stopped; the picture is damaged, or memory ran out',
            ),
          );
        }
      }
    } finally {
      if (child?.connected) child.disconnect();
    }
  }
  await Promise.all(Array.from({ length: size }, lane));
}
