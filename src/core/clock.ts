/**
 * Runs once a frame, with the frame's time in ms. A task that both measures and changes the page
 * measures here, and returns a function that makes the changes.
 */
export type FrameTask = (now: number) => void | (() => void);

/** Past this many ms, `setTimeout` fires at once. */
export const MAX_TIMEOUT = 2 ** 31 - 1;

const tasks = new Set<FrameTask>();
let request = 0;

/** One task's failure is reported, and does not stop the others. */
function guarded<Result>(step: () => Result): Result | void {
  try {
    return step();
  } catch (error) {
    reportError(error);
  }
}

function wake(): void {
  // eslint-disable-next-line no-restricted-globals
  if (tasks.size) request ||= requestAnimationFrame(frame);
}

/** All reads, then all writes, so that no task makes the browser lay out the page for the next. */
function frame(now: number): void {
  request = 0;
  const writes = [...tasks].map(
    (task) => [task, tasks.has(task) && guarded(() => task(now))] as const,
  );
  for (const [task, write] of writes) if (write && tasks.has(task)) guarded(write);
  wake();
}

/** Runs `task` each frame until the returned function is called. With no tasks, the clock sleeps. */
export function everyFrame(task: FrameTask): () => void {
  tasks.add(task);
  wake();
  return () => {
    tasks.delete(task);
    if (tasks.size) return;
    cancelAnimationFrame(request);
    request = 0;
  };
}
