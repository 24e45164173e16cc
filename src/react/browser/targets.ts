import { type RefObject, useEffect, useRef } from 'react';
import type { Stop } from '../../core/listen.js';

type One = EventTarget | null | undefined;
/** An element, a ref to one, or a getter such as `() => document`, which a server never calls. */
export type Target = One | RefObject<One> | (() => One);

export function elementOf<Found = Element>(target: Target): Found | undefined {
  const found =
    typeof target === 'function'
      ? target()
      : target && !('addEventListener' in target)
        ? target.current
        : target;
  return (found ?? undefined) as Found | undefined;
}

/** Runs `start` on the target, and again when a render has changed it or one of `getDeps()`. */
export function useTarget<Found = Element>(
  target: Target,
  start: (found: Found) => Stop,
  getDeps: () => unknown[] = () => [],
): void {
  const running = useRef<{ deps: unknown[]; stop?: Stop }>(undefined);
  // After every render, because a ref changes without saying so.
  useEffect(() => {
    const found = elementOf<Found>(target);
    const deps = [found, ...getDeps()];
    if (running.current?.deps.every((dep, index) => Object.is(dep, deps[index]))) return;
    running.current?.stop?.();
    running.current = { deps, stop: found ? start(found) : undefined };
  });
  useEffect(
    () => () => {
      running.current?.stop?.();
      running.current = undefined;
    },
    [],
  );
}
