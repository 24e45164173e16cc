import { expect, onTestFinished, vi } from 'vitest';
import { frames, preferReducedMotion, setTabHidden, spyOn } from './browser.js';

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

/** Checks that an effect rests off screen, in a hidden tab and with reduced motion, and goes on after each. */
export async function expectRestsWhenIdle(element, controller, isRunning) {
  const causes = [
    (idle) => (element.style.translate = idle ? '0 -5000px' : ''),
    setTabHidden,
    (idle) => controller.setOptions({ reducedMotion: idle ? 'always' : undefined }),
    preferReducedMotion,
  ];
  for (const cause of causes) {
    await until(isRunning);
    await cause(true);
    await until(() => !isRunning());
    await cause(false);
  }
  await until(isRunning);
  await preferReducedMotion();
  controller.setOptions({ reducedMotion: 'never' });
  await until(isRunning);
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
