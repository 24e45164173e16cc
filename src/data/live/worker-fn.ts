import { LimnerError } from '../../core/errors.js';
import { isBrowser } from '../../core/listen.js';
import { startOwnWorker } from '../../core/own-worker.js';
import { createStore, type Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { amountOf } from '../amounts.js';
import { isEvent } from '../is-event.js';
import { checkWait } from './reconnect.js';

export type WorkerStatus = 'PENDING' | 'RUNNING' | 'SUCCESS' | 'ERROR' | 'TIMEOUT_EXPIRED';
export type WorkerTask = (...args: never[]) => unknown;

export interface WorkerFnOptions {
  /** How long a call may take, in ms. Default: no limit. */
  timeoutMs?: number;
  /** Another name for `timeoutMs`. */
  timeout?: number;
  /** URLs of classic scripts to load first. */
  dependencies?: string[];
  /** Named functions that the function calls. */
  localDependencies?: WorkerTask[];
}

export interface WorkerFnActions<Task extends WorkerTask> {
  workerFn(...args: Parameters<Task>): Promise<Awaited<ReturnType<Task>>>;
  /** Ends the running call, which rejects with an `AbortError`. */
  workerTerminate(status?: WorkerStatus | Pick<Event, 'type'>): void;
}

function script(
  task: WorkerTask,
  { dependencies = [], localDependencies = [] }: WorkerFnOptions,
): string {
  // A blob has no folder for a relative URL to start from.
  const urls = dependencies.map((url) => new URL(url, location.href).href);
  return [
    `importScripts(...${JSON.stringify(urls)})`,
    ...localDependencies.map((local) => `const ${local.name}=${String(local)}`),
    `onmessage=e=>Promise.resolve(e.data).then(a=>(${String(task)})(...a))` +
      `.then(r=>postMessage([true,r])).catch(x=>postMessage([false,x])).catch(reportError)`,
  ].join(';\n');
}

/** Runs a function in a worker of its own, one call at a time. Every call settles. */
export function createWorkerFn<Task extends WorkerTask>(
  task: Task,
  options: WorkerFnOptions = {},
): Readable<{ workerStatus: WorkerStatus }> & WorkerFnActions<Task> {
  warnOfUnknown('live', 'a worker function', options, [
    'timeoutMs',
    'timeout',
    'dependencies',
    'localDependencies',
  ]);
  checkWait('timeout', amountOf(options, 'timeout'));
  let finish: ((status: WorkerStatus, outcome: unknown, isResult?: boolean) => void) | undefined;
  const store = createStore<{ workerStatus: WorkerStatus }>(
    { workerStatus: 'PENDING' },
    () => workerTerminate,
  );

  function workerTerminate(given: unknown = 'PENDING'): void {
    const status = isEvent(given) ? 'PENDING' : (given as WorkerStatus);
    finish?.(status, new DOMException('The worker was terminated', 'AbortError'));
  }

  return {
    ...store.readable,
    workerTerminate,
    workerFn: (...args) =>
      new Promise((resolve, reject) => {
        if (finish || !isBrowser()) {
          const message = finish ? 'workerFn is still running' : 'workerFn needs a browser';
          throw new LimnerError('live', 'INVALID_ARGUMENT', message);
        }
        const url = URL.createObjectURL(
          new Blob([script(task, options)], { type: 'text/javascript' }),
        );
        let worker: Worker | undefined;
        const timeout = amountOf(options, 'timeout');
        const timer =
          timeout &&
          setTimeout(() => {
            finish?.(
              'TIMEOUT_EXPIRED',
              new DOMException(`No result in ${timeout} ms`, 'TimeoutError'),
            );
          }, timeout);
        finish = (workerStatus, outcome, isResult) => {
          finish = undefined;
          clearTimeout(timer);
          if (worker) worker.onmessage = worker.onerror = null;
          worker?.terminate();
          URL.revokeObjectURL(url);
          if (isResult) resolve(outcome as Awaited<ReturnType<Task>>);
          else reject(outcome);
          store.update({ workerStatus });
        };
        try {
          worker = startOwnWorker(url);
          worker.onmessage = ({ data: [isResult, outcome] }: MessageEvent<[boolean, unknown]>) =>
            finish?.(isResult ? 'SUCCESS' : 'ERROR', outcome, isResult);
          worker.onerror = (event) => {
            event.preventDefault();
            finish?.(
              'ERROR',
              new LimnerError('live', 'LOAD_FAILED', event.message || 'the worker did not start'),
            );
          };
          worker.postMessage(args);
          store.update({ workerStatus: 'RUNNING' });
        } catch (error) {
          finish('ERROR', error);
        }
      }),
  };
}
