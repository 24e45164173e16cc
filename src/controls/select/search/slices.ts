/** Work on a list of any length. It yields where it may be paused. */
export type Work<Result> = Generator<void, Result, void>;

/** Rows between two pauses: a few ms of the slowest work, which is folding labels. */
export const CHUNK = 8192;
/** The ms after which a task gives way, which leaves time to paint within the frame after. */
const SLICE = 12;

/** Goes through the range up to `count` in chunks, until `step` returns true. A short one is never paused. */
export function* inChunks(
  count: number,
  step: (start: number, end: number) => boolean | void,
): Work<void> {
  for (let start = 0; start < count; start += CHUNK) {
    if (start) yield;
    if (step(start, Math.min(count, start + CHUNK))) return;
  }
}

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Runs one piece of work at a time, in short tasks. New work replaces the old, so no result comes late. */
export interface Slicer {
  /** Begins at once, and so `done` may be called before this returns. */
  run<Result>(work: Work<Result>, done?: (result: Result) => void): void;
  /** If there is work under way, keeps `action` for when it is done, and returns true. */
  defer(action: () => void): boolean;
  /** If any action is waiting for the work, finishes it now. */
  hurry(): void;
  cancel(): void;
}

export function createSlicer(): Slicer {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let resume: ((budget: number) => void) | undefined;
  let deferred: (() => void)[] = [];

  function cancel(): void {
    clearTimeout(timer);
    resume = undefined;
    deferred = [];
  }

  return {
    cancel,
    run(work, done) {
      cancel();
      resume = function slice(budget) {
        const deadline = performance.now() + budget;
        let step = work.next();
        while (!step.done && performance.now() < deadline) step = work.next();
        if (!step.done) return void (timer = setTimeout(() => slice(SLICE)));
        const actions = deferred;
        cancel();
        done?.(step.value);
        for (const action of actions) action();
      };
      resume(SLICE);
    },
    defer: (action) => !!resume && deferred.push(action) > 0,
    hurry: () => void (deferred.length && resume?.(Infinity)),
  };
}
