import { startOwnWorker } from '../core/own-worker.js';
import type { Frame } from '../pipeline/frame.js';
import type { AnyPainter } from '../pipeline/runner.js';
import { type Job, type Session, sessions } from './session.portable.js';

/** Paints in a worker if it can, and on the main thread if not. It does one job at a time. */
export interface PaintingThread {
  /** `makeJob` is told whether the thread has lost its source, and may be called twice. */
  paint(painters: AnyPainter[], makeJob: (needsSource: boolean) => Promise<Job>): Promise<Frame>;
  /** Ends the worker. A job in it rejects. */
  stop(): void;
}

interface RunningWorker {
  worker: Worker;
  url: string;
  painters: AnyPainter[];
  reject?: (reason: unknown) => void;
}

/** A worker holds its picture and its steps' frames, so a page with much art keeps only the latest. */
const MAX_RESTING = 4;
/** The `stop` of each thread whose worker has nothing to do, the oldest first. */
const resting = new Set<() => void>();

function startWorker(painters: AnyPainter[]): RunningWorker {
  // A worker made from source text needs no file of its own, and so no bundler set-up.
  const made = (holder: Pick<AnyPainter, 'source'>): string => `(${String(holder.source)})()`;
  const source = `${made(sessions)}.serve([${painters.map(made).join()}])`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return { worker: startOwnWorker(url), url, painters };
  } catch (error) {
    URL.revokeObjectURL(url);
    throw error;
  }
}

function ask(running: RunningWorker, job: Job): Promise<Frame> {
  const { worker, painters } = running;
  const steps = job.steps.map((step) => ({
    ...step,
    definition: painters.indexOf(step.definition),
  }));
  const transfer = [job.source?.image, job.spare?.data.buffer].filter(Boolean) as Transferable[];
  return new Promise((resolve, reject) => {
    running.reject = reject;
    worker.onmessage = ({ data }: MessageEvent<Frame>) => resolve(data);
    worker.postMessage({ ...job, steps }, transfer);
  });
}

/** Painting ends for good when `signal` aborts. */
export function createPaintingThread(signal: AbortSignal): PaintingThread {
  let running: RunningWorker | undefined;
  let local: Session | undefined;
  /** Set once a worker has failed: a policy forbids it, or a bundler has broken its source. */
  let isWorkerBroken = false;

  function stop(): void {
    resting.delete(stop);
    if (!running) return;
    running.worker.terminate();
    running.reject?.(signal.reason);
    URL.revokeObjectURL(running.url);
    running = undefined;
  }
  signal.addEventListener('abort', stop);

  function rest(): void {
    resting.add(stop);
    for (const stopOther of [...resting].slice(0, -MAX_RESTING)) stopOther();
  }

  return {
    stop,
    async paint(painters, makeJob) {
      resting.delete(stop);
      if (!isWorkerBroken && painters.every(({ source }) => source)) {
        const known = running?.painters ?? [];
        if (painters.some((painter) => !known.includes(painter))) stop();
        const job = await makeJob(!running);
        try {
          signal.throwIfAborted();
          const current = (running ??= startWorker([...new Set([...known, ...painters])]));
          current.worker.onerror = (event) => {
            event.preventDefault();
            isWorkerBroken = true;
            stop();
          };
          const frame = await ask(current, job);
          local = undefined;
          rest();
          return frame;
        } catch {
          job.source?.image?.close();
          signal.throwIfAborted();
          // If the fault lies in the job, the main thread meets it too, and can say what it is.
          isWorkerBroken = true;
        }
      }
      stop();
      const job = await makeJob(!local);
      return (local ??= sessions.createSession()).paint(job);
    },
  };
}
