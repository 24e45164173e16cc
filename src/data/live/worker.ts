import { isBrowser, listen } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';

export type WorkerSource = string | URL | Worker | (() => Worker);

export interface WorkerState<Data> {
  data: Data | null;
  /** How many messages have come, so that one which repeats the last is still a change. */
  received: number;
  worker: Worker | undefined;
  error: Event | null;
}

export interface WorkerActions {
  post(message: unknown, transfer?: Transferable[] | StructuredSerializeOptions): void;
  terminate(): void;
}

/** A worker that runs while it has a subscriber. */
export function createWorker<Data = unknown>(
  source: WorkerSource,
  options?: WorkerOptions,
): Readable<WorkerState<Data>> & WorkerActions {
  let heard: Worker | undefined;
  const store = createStore<WorkerState<Data>>(
    { data: null, received: 0, worker: undefined, error: null },
    () => {
      if (!isBrowser()) return terminate;
      const worker = (heard =
        typeof source === 'function'
          ? source()
          : source instanceof Worker
            ? source
            : new Worker(source, options));
      const stop = listen(
        worker,
        ['message', 'messageerror', 'error'],
        (event: MessageEvent<Data>) =>
          store.update(
            event.type === 'message'
              ? { data: event.data, received: store.get().received + 1 }
              : { error: event },
          ),
      );
      store.update({ worker });
      return () => {
        stop();
        heard = undefined;
        // StrictMode subscribes again at once, and a worker that was handed in cannot be made anew.
        queueMicrotask(() => heard !== worker && worker.terminate());
      };
    },
  );

  function terminate(): void {
    store.get().worker?.terminate();
  }

  return {
    ...store.readable,
    terminate,
    post: (message, transfer) =>
      store.get().worker?.postMessage(message, transfer as Transferable[]),
  };
}
