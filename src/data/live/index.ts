export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export type { Readable } from '../../core/store.js';
export { type ChannelState, createBroadcastChannel } from './channel.js';
export {
  createEventSource,
  type EventSourceOptions,
  type EventSourceState,
  type EventSourceStore,
} from './event-source.js';
export type { HeartbeatOptions, SocketData } from './heartbeat.js';
export {
  backoff,
  type BackoffOptions,
  type ConnectionStatus,
  type ReconnectOptions,
} from './reconnect.js';
export { createSocket, type SocketOptions, type SocketState, type SocketStore } from './socket.js';
export { createWorkerFn, type WorkerFnOptions, type WorkerStatus } from './worker-fn.js';
export { createWorker, type WorkerState } from './worker.js';
