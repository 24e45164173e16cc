import { createStore } from '../../core/store.js';
import { toError } from '../http/index.js';
import type { Engine } from './client.js';
import type { Bindable } from './reader.js';
import type { ActionState, MutationActionOptions } from './types.js';
import type { Change, ChangeOptions } from './writes.js';

export interface Writer extends Bindable<ActionState<unknown>> {
  run(
    path: string,
    change: Change,
    options?: MutationActionOptions<never> & ChangeOptions,
  ): Promise<unknown>;
}

/** Every write goes through, even after unmounting. The state is the latest one's. */
export function createWriter({ write }: Engine): Writer {
  const store = createStore<ActionState<unknown>>({
    data: null,
    error: null,
    isLoading: false,
    isPaused: false,
  });
  let latest = 0;
  return {
    get: store.get,
    subscribe: store.subscribe,
    start: () => () => {},
    async run(path, change, options = {}) {
      const own = ++latest;
      const report: typeof store.update = (state) => own === latest && store.update(state);
      const done = { isLoading: false, isPaused: false };
      report({ isLoading: true, error: null });
      try {
        const data = await write(path, change, {
          ...options,
          onPause: (isPaused) => report({ isPaused }),
        });
        report({ ...done, data });
        return data;
      } catch (thrown) {
        // To cancel is no failure.
        const error = options.signal?.aborted ? null : toError(thrown);
        report({ ...done, data: null, error });
        if (error && options.throwOnError) throw error;
        return null;
      }
    },
  };
}
