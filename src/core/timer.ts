/** When each task is due, by `performance.now()`. */
const tasks = new Map<() => void, number>();
let timer: ReturnType<typeof setTimeout> | undefined;
let wakeAt = Infinity;

function wake(time: number): void {
  clearTimeout(timer);
  wakeAt = time;
  if (tasks.size) timer = setTimeout(runDue, Math.ceil(time - performance.now()));
}

function runDue(): void {
  const now = performance.now();
  for (const [task, due] of [...tasks]) {
    if (due > now || !tasks.delete(task)) continue;
    try {
      task();
    } catch (error) {
      reportError(error);
    }
  }
  wake(Math.min(...tasks.values()));
}

/**
 * Runs `task` at `time`. One timer serves all tasks and sleeps
 * between them, where the frame clock would wake the page sixty times a second.
 */
export function schedule(task: () => void, time: number): void {
  tasks.set(task, time);
  if (time < wakeAt) wake(time);
}

export function cancel(task: () => void): void {
  tasks.delete(task);
  if (tasks.size === 0) wake(Infinity);
}

/** The next multiple of `interval`. Elements with one interval then share one repaint. */
export function nextBeat(interval: number): number {
  return (Math.floor(performance.now() / interval) + 1) * interval;
}
