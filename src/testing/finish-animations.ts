import { finishers } from '../core/finishers.js';

/**
 * Takes every drawing, wave, tween and fade that is under way to its end, at once, and calls their
 * callbacks. The promise resolves once what awaited them has gone on, and what that started has
 * ended too. What loops for ever is left as it is. It needs no timer, so fake ones do no harm.
 */
export async function finishAnimations(): Promise<void> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    for (const finish of [...finishers]) if (finishers.has(finish)) finish();
    finishWebAnimations();
    for (let turn = 0; turn < PROMISE_TURNS; turn++) await Promise.resolve();
    if (!finishers.size) return;
  }
}

/** An animation whose end starts it again would otherwise never let go. */
const MAX_ROUNDS = 20;
/** Enough for a chain of `await`s to reach the animation that it starts next. */
const PROMISE_TURNS = 20;

function finishWebAnimations(): void {
  for (const animation of (
    globalThis.document as Partial<Document> | undefined
  )?.getAnimations?.() ?? []) {
    const hasEnd = animation.effect?.getComputedTiming().endTime !== Infinity;
    if (hasEnd && animation.playbackRate) animation.finish();
  }
}
