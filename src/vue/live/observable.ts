import {
  shallowReadonly,
  type ShallowRef,
  shallowRef,
  watch,
  type WatchOptions,
  type WatchSource,
} from 'vue';
import { type Observable, observe, type ObserveOptions } from '../../data/live/observe.js';
import { whenLive } from '../use-store.js';

type OnCleanup = (cleanup: () => void) => void;
type ValueOf<Source> = Source extends WatchSource<infer Value> ? Value : Source;
type Watched<Source> = Source extends readonly unknown[]
  ? { -readonly [Index in keyof Source]: ValueOf<Source[Index]> }
  : ValueOf<Source>;

export type Extractor<Source, Value> = (
  value: NonNullable<Watched<Source>>,
  old: Watched<Source> | undefined,
  onCleanup: OnCleanup,
) => Observable<Value>;

/** The latest value of the observable that `extractor` makes of `source`, which is anything that `watch` takes. */
export function useExtractedObservable<const Source extends object, Value>(
  source: Source,
  extractor: Extractor<Source, Value>,
  options: ObserveOptions<Value> = {},
  watchOptions?: WatchOptions,
): Readonly<ShallowRef<Value | undefined>> {
  const latest: ShallowRef<Value | undefined> = shallowRef(options.initialValue);

  function extract(value: unknown, old: unknown, onCleanup: OnCleanup): void {
    // What the last observable gave does not belong to this one.
    latest.value = options.initialValue;
    if (value === null || value === undefined) return;
    const observable = extractor(
      value as NonNullable<Watched<Source>>,
      old as Watched<Source>,
      onCleanup,
    );
    onCleanup(observe(observable, (next) => (latest.value = next), options));
  }

  whenLive(() => watch(source, extract, { immediate: true, ...watchOptions }));
  return shallowReadonly(latest);
}
