import type { Stop } from '../../core/listen.js';
import type { Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';

interface Observer<Value> {
  next(value: Value): void;
  error(error: unknown): void;
  complete(): void;
}

/** An RxJS observable, any object with such a `subscribe`, or a Limner store. */
export type Observable<Value> =
  | Readable<Value>
  | { subscribe(observer: Observer<Value>): { unsubscribe(): void } }
  // TypeScript infers from the last overload, and RxJS's last takes a function.
  | { subscribe(next: (value: Value) => void): { unsubscribe(): void } };

export interface ObserveOptions<Value> {
  /** The value until the first one comes. */
  initialValue?: Value;
  /** Without it, an error surfaces as unhandled. */
  onError?: (error: unknown) => void;
  onComplete?: () => void;
}

export function observe<Value>(
  source: Observable<Value>,
  next: (value: Value) => void,
  options: ObserveOptions<Value>,
): Stop {
  warnOfUnknown('live', 'an observable', options, ['initialValue', 'onError', 'onComplete']);
  type Subscribable = { subscribe(observer: Observer<Value>): { unsubscribe(): void } };
  const interop = (source as unknown as Record<PropertyKey, (() => Subscribable) | undefined>)[
    Symbol.observable ?? '@@observable'
  ];
  const subscription = (interop?.call(source) ?? (source as Subscribable)).subscribe({
    next,
    error: (error) => (options.onError ?? reportError)(error),
    complete: () => options.onComplete?.(),
  });
  return () => subscription.unsubscribe();
}
