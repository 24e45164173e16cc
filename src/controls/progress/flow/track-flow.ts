import type { Controller, Handle } from '../../../core/controller.js';
import { applyOptions, type Given } from '../../../core/options.js';
import { createStore } from '../../../core/store.js';
import { type TrackFlowOptions, trackRules } from './options.js';
import { type FlowSink, poll } from './poll.js';
import {
  applyFailure,
  applyReply,
  type FlowData,
  type FlowState,
  hasEnded,
  initialState,
} from './reply.js';

export interface FlowTracker extends Controller<FlowState, TrackFlowOptions> {
  /** Puts a result away, and calls `onFinish`. It does nothing until the job has ended. */
  dismiss(): void;
}

/** What `useFlow` gives beside the state. */
export type FlowActions = Pick<FlowTracker, 'dismiss'>;

/** What a ref to `<FlowProgress>` holds. `element` is null while nothing shows. */
export interface FlowProgressHandle extends FlowActions, Handle<HTMLElement, FlowTracker> {}

/** Follows a long job on a server, for as long as it has a subscriber. */
export function trackFlow(initial: Given<TrackFlowOptions> = {}): FlowTracker {
  let options = applyOptions('progress', trackRules, initial);
  let isHeard = false;
  let stopUpdates: (() => void) | undefined;

  const store = createStore(initialState(options.flowId), () => {
    isHeard = true;
    connect();
    return () => {
      isHeard = false;
      connect();
    };
  });

  const sink: FlowSink = {
    fail: (cause) => store.update(applyFailure(cause)),
    reply(reply) {
      const changes = applyReply(store.get(), reply);
      const { status = 'running', data } = changes;
      // Read now: a subscriber that hears of the end may move on to another job.
      const { onSuccess, onFailed, onCancelled } = options;
      if (hasEnded({ status })) disconnect();
      store.update(changes);
      if (status === 'completed') onSuccess?.(data as FlowData);
      if (status === 'failed') onFailed?.(data as FlowData);
      if (status === 'cancelled') onCancelled?.(data as FlowData);
    },
  };

  function disconnect(): void {
    stopUpdates?.();
    stopUpdates = undefined;
  }

  /** Drops what is on its way, and starts afresh if there is a job to follow. */
  function connect(): void {
    disconnect();
    const state = store.get();
    if (!isHeard || state.status === 'idle' || hasEnded(state)) return;
    const startPolling = (): (() => void) => poll(() => options, sink);
    stopUpdates = options.source?.(() => options, sink, startPolling) ?? startPolling();
  }

  return {
    ...store.readable,
    destroy: store.clear,
    setOptions(changes) {
      const { baseUrl, url, source } = options;
      options = applyOptions('progress', trackRules, changes, options);
      const fresh = initialState(options.flowId);
      const isNewJob = fresh.flowId !== store.get().flowId;
      if (isNewJob) store.update(fresh);
      // A source written inline is a new function at each render, so only its coming or going counts.
      const hasMoved =
        options.baseUrl !== baseUrl || options.url !== url || !options.source !== !source;
      if (isNewJob || hasMoved) connect();
    },
    dismiss() {
      const state = store.get();
      if (!hasEnded(state) || state.dismissed) return;
      const { onFinish } = options;
      store.update({ dismissed: true });
      onFinish?.(state.data as FlowData);
    },
  };
}
