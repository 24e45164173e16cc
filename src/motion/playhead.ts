import { everyFrame, MAX_TIMEOUT } from '../core/clock.js';
import { finishers } from '../core/finishers.js';

/** One run through a drawing. Times are in ms. */
export interface Run {
  /** How much of the run is already done, in plays: 0.5 is halfway through the first. */
  done: number;
  plays: number;
  duration: number;
  delay: number;
  /** Measures, and returns the function that shows a position. */
  onPosition(done: number): () => void;
}

export interface Playhead {
  /** While the drawing cannot be seen, time goes on but no frame is drawn. */
  setSeen(seen: boolean): void;
  stop(): void;
}

/** Reports positions until the run is over or stopped: each frame while seen, else at its start and end. */
export function startPlayhead(run: Run, isSeen: boolean): Playhead {
  const { done, plays, duration } = run;
  const start = performance.now() + run.delay;
  let seen = isSeen;
  let hasBegun = false;
  let isStopped = false;
  let cancel: (() => void) | undefined;

  const position = (): number => {
    const elapsed = performance.now() - start;
    if (elapsed < 0) return done;
    return duration ? Math.min(plays, done + elapsed / duration) : plays;
  };

  function wait(): void {
    cancel?.();
    if (isStopped) return;
    if (hasBegun && seen) {
      cancel = everyFrame(() => run.onPosition(position()));
      return;
    }
    const due = hasBegun ? start + (plays - done) * duration : start;
    const timer = setTimeout(
      () => {
        hasBegun = true;
        run.onPosition(position())();
        wait();
      },
      Math.min(MAX_TIMEOUT, Math.ceil(due - performance.now())),
    );
    cancel = () => clearTimeout(timer);
  }

  const finish = (): void => run.onPosition(plays)();

  if (plays < Infinity) finishers.add(finish);
  wait();
  return {
    setSeen(next) {
      seen = next;
      wait();
    },
    stop() {
      isStopped = true;
      finishers.delete(finish);
      wait();
    },
  };
}
