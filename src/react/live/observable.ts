import { useEffect, useRef, useState } from 'react';
import { type Stop, stopAll } from '../../core/listen.js';
import { type Observable, observe, type ObserveOptions } from '../../data/live/observe.js';
import { useLatest } from '../use-store.js';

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
  const [value, setValue] = useState(() => options.initialValue);
  const latest = useLatest(options);
  const old = useRef<Deps>(undefined);
  useEffect(() => {
    const cleanups: Stop[] = [];
    const observable = extractor(deps, old.current, (cleanup) => cleanups.push(cleanup));
    old.current = deps;
    const stop = observe(observable, (next) => setValue(() => next), latest);
    return () => stopAll(stop, ...cleanups)();
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, deps);
  return value;
}
