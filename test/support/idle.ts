import { expect, onTestFinished, vi } from 'vitest';
import { frames, spyOn } from './browser.js';

/** Takes over timers and the time for the length of the test. Frames stay real. */
export function fakeTime() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
}

/** Waits for a condition frame by frame, which leaves a fake clock alone. */
export async function until(condition) {
  for (let frame = 0; frame < 1500 && !condition(); frame++) await frames(1);
  expect(condition(), `${condition}`).toBeTruthy();
}

function lastCall({ mock }, observer) {
  return mock.invocationCallOrder[mock.contexts.lastIndexOf(observer)] ?? 0;
}

/** Returns a function that counts the observers that were started since and are still connected. */
export function watchObservers() {
  const spies = [IntersectionObserver, ResizeObserver, MutationObserver].map(({ prototype }) =>
    ['observe', 'disconnect'].map((method) => spyOn(prototype, method)),
  );
  return () =>
    spies.flatMap(([observe, disconnect]) =>
      observe.mock.contexts.filter(
        (observer) => lastCall(observe, observer) > lastCall(disconnect, observer),
      ),
    ).length;
}
