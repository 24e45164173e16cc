import type { ShallowRef, WatchOptions } from 'vue';
import type { ObserveOptions } from '../../data/live/observe.js';
import {
  type Extractor,
  useExtractedObservable as useOwnObservable,
} from '../../vue/live/observable.js';

export interface UseExtractedObservableOptions<Value> extends Omit<
  ObserveOptions<Value>,
  'onError'
> {
  /** Without it, an error surfaces as unhandled. Code written for VueUse takes it for an `Error`. */
  onError?(error: Error): void;
}

/** The latest value of the observable that `extractor` makes of `source`. */
export const useExtractedObservable = useOwnObservable as <const Source extends object, Value>(
  source: Source,
  extractor: Extractor<Source, Value>,
  options?: UseExtractedObservableOptions<Value>,
  watchOptions?: WatchOptions,
) => Readonly<ShallowRef<Value | undefined>>;
