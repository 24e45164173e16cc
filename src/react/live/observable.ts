import { useRef, useState } from 'react';
import { type Stop, stopAll } from '../../core/listen.js';
import { type Observable, observe, type ObserveOptions } from '../../data/live/observe.js';
import { useBeforePaint, useLatest } from '../use-store.js';

/** By content, down to `depth`: an object written inline is new at each render, and yet no new key. */
function isAlike(one: unknown, other: unknown, depth = 3): boolean {
  if (Object(one) !== one || Object(other) !== other) return Object.is(one, other);
  if (one === other || !depth) return true;
  if (one instanceof Date) return Object.is(Number(one), Number(other));
  const [first, second] = [one, other] as Record<string, unknown>[];
  return Object.keys({ ...first, ...second }).every((name) =>
    isAlike(first[name], second[name], depth - 1),
  );
}

/** Whether a value came from the observable of `deps`, and not from an earlier one. */
function isFor<Heard extends { deps: readonly unknown[] }>(
  deps: readonly unknown[],
  heard: Heard | undefined,
): heard is Heard {
  return !!heard && isAlike(deps, heard.deps);
}

/** The latest value of the observable that `extractor` makes of `deps`. */
export function useExtractedObservable<const Deps extends readonly unknown[], Value>(
  deps: Deps,
  extractor: (
    deps: Deps,
    old: Deps | undefined,
    onCleanup: (cleanup: Stop) => void,
  ) => Observable<Value>,
  options: ObserveOptions<Value> = {},
): Value | undefined {
  const [heard, setHeard] = useState<{ deps: Deps; value: Value }>();
  const [initialValue] = useState(() => options.initialValue);
  const latest = useLatest(options);
  const old = useRef<Deps>(undefined);
  // Before the paint, so that an observable which answers at once shows no gap.
  useBeforePaint(() => {
    const cleanups: Stop[] = [];
    const observable = extractor(deps, old.current, (cleanup) => cleanups.push(cleanup));
    old.current = deps;
    const hear = (value: Value): void =>
      setHeard((last) =>
        isFor(deps, last) && Object.is(last.value, value) ? last : { deps, value },
      );
    const stop = observe(observable, hear, latest);
    return () => stopAll(stop, ...cleanups)();
  }, deps);
  return isFor(deps, heard) ? heard.value : initialValue;
}
