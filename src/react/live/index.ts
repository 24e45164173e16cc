export { useEventSource, useWebSocket } from './connections.js';
export { useBroadcastChannel, useWebWorker, useWebWorkerFn } from './messaging.js';
export { useExtractedObservable } from './observable.js';
