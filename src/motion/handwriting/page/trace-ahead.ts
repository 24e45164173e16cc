import type { PenPath } from '../strokes/pace.js';
import { traceInSteps } from '../strokes/trace-word.js';
import type { PageWord } from './lay-out.js';

/** Traces words as the pen comes to them, and keeps only those near it. */
export interface Tracer {
  /**
   * Traces the word at `index`. In motion it stops when a frame's time is used up, and spends any
   * that is left on the next word.
   */
  reach(index: number, isMoving: boolean): void;
  /** A word's path, if it is traced. */
  pathAt(index: number): PenPath | undefined;
}

/** How long a frame may trace, in ms: the word that the pen is waiting for, and the one after it. */
const DUE_MS = 22;
const AHEAD_MS = 4;
/** So many words on either side are kept, for a short text that loops or is scrubbed. */
const KEPT = 12;

export function createTracer(words: PageWord[]): Tracer {
  const traces = new Map<number, { steps: Iterator<void, PenPath>; path?: PenPath }>();

  function work(index: number, deadline: number): void {
    const word = words.at(index);
    if (!word) return;
    const trace = traces.get(index) ?? { steps: traceInSteps(word, word.setting.scratch) };
    traces.set(index, trace);
    while (!trace.path && performance.now() < deadline) {
      const step = trace.steps.next();
      if (step.done) trace.path = step.value;
    }
  }

  return {
    reach(index, isMoving) {
      const now = performance.now();
      work(index, isMoving ? now + DUE_MS : Infinity);
      if (isMoving) work(index + 1, now + AHEAD_MS);
      for (const other of traces.keys()) if (Math.abs(other - index) > KEPT) traces.delete(other);
    },
    pathAt: (index) => traces.get(index)?.path,
  };
}
