import {
  type ChannelActions,
  type ChannelName,
  type ChannelState,
  createBroadcastChannel,
  nameOf,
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
import { useLatest, useStore } from '../use-store.js';

/** Messages between the tabs of one origin. */
export function useBroadcastChannel<Data = unknown, Posted = Data>(
  name: ChannelName,
): ChannelState<Data> & ChannelActions<Posted> {
  const [state, { post, close }] = useStore(
    () => createBroadcastChannel<Data, Posted>(name),
    [nameOf(name)],
  );
  return { ...state, post, close };
}

/** A worker for the life of the component. A new URL or worker replaces it; a new function does not. */
export function useWebWorker<Data = unknown>(
  source: WorkerSource,
  options?: WorkerOptions,
): WorkerState<Data> & WorkerActions {
  const identity = source instanceof URL ? source.href : typeof source !== 'function' && source;
  const [state, { post, terminate }] = useStore(
    () => createWorker<Data>(source, options),
    [identity],
  );
  return { ...state, post, terminate };
}

/** Runs a function off the main thread. */
export function useWebWorkerFn<Task extends WorkerTask>(
  task: Task,
  options: WorkerFnOptions = {},
): { workerStatus: WorkerStatus } & WorkerFnActions<Task> {
  const latest = useLatest(options);
  const [state, { workerFn, workerTerminate }] = useStore(
    () => createWorkerFn(task, latest),
    [String(task)],
  );
  return { ...state, workerFn, workerTerminate };
}
