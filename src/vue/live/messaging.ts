import {
  type ChannelActions,
  type ChannelName,
  type ChannelState,
  createBroadcastChannel,
} from '../../data/live/channel.js';
import {
  createWorkerFn,
  type WorkerFnActions,
  type WorkerFnOptions,
  type WorkerStatus,
  type WorkerTask,
} from '../../data/live/worker-fn.js';
import {
  createWorker,
  type WorkerActions,
  type WorkerSource,
  type WorkerState,
} from '../../data/live/worker.js';
import { type StateRefs, useStore } from '../use-store.js';
import { unproxy } from '../unproxy.js';
import { useMessages } from './use-messages.js';

/** Messages between the tabs of one origin. */
export function useBroadcastChannel<Data = unknown, Posted = Data>(
  name: ChannelName,
): StateRefs<ChannelState<Data>> & ChannelActions<Posted> {
  const store = createBroadcastChannel<Data, Posted>(name);
  return { ...useMessages(store), post: (data) => store.post(unproxy(data)), close: store.close };
}

/** A worker for the life of the current scope. */
export function useWebWorker<Data = unknown>(
  source: WorkerSource,
  options?: WorkerOptions,
): StateRefs<WorkerState<Data>> & WorkerActions {
  const store = createWorker<Data>(source, options);
  return {
    ...useMessages(store),
    post: (message, transfer) => store.post(unproxy(message), transfer),
    terminate: store.terminate,
  };
}

/** Runs a function off the main thread. */
export function useWebWorkerFn<Task extends WorkerTask>(
  task: Task,
  options?: WorkerFnOptions,
): StateRefs<{ workerStatus: WorkerStatus }> & WorkerFnActions<Task> {
  const store = createWorkerFn(task, options);
  return {
    ...useStore(store),
    workerFn: (...args) => store.workerFn(...unproxy(args)),
    workerTerminate: store.workerTerminate,
  };
}
