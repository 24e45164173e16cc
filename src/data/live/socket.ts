import { invalid, LimnerError } from '../../core/errors.js';
import { isBrowser } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { isEvent } from '../is-event.js';
import { createHeartbeat, type HeartbeatOptions, type SocketData } from './heartbeat.js';
import {
  CONNECTION_OPTIONS,
  type ConnectionOptions,
  type ConnectionStatus,
  type ConnectionUrl,
  createRetry,
  isFromElsewhere,
  type Reception,
} from './reconnect.js';

export interface SocketOptions extends ConnectionOptions {
  onConnected?: (ws: WebSocket) => void;
  onDisconnected?: (ws: WebSocket, event: CloseEvent) => void;
  onError?: (ws: WebSocket, event: Event) => void;
  onMessage?: (ws: WebSocket, event: MessageEvent) => void;
  /** A message was refused, because the buffer is full. */
  onOverflow?: (data: SocketData) => void;
  protocols?: string[];
  /** Closes on unmounting, or when the last subscriber goes. Default true. */
  autoClose?: boolean;
  /** Pings the server, and treats silence as a drop. Default false. */
  heartbeat?: boolean | HeartbeatOptions;
  /** How many messages may wait while the socket is down. Default 1000. */
  bufferLimit?: number;
}

export interface SocketState<Data> extends Reception<Data> {
  status: ConnectionStatus;
  ws: WebSocket | undefined;
  /** A full buffer, or a URL that the browser refused. Cleared on connecting. */
  error: Error | null;
}

export interface SocketActions {
  /** Returns whether it was sent now. If not, it waits for the next connection, unless `useBuffer` is false. */
  send(data: SocketData, useBuffer?: boolean): boolean;
  open(): void;
  /** It can be an event handler as it is. */
  close(code?: number | Pick<Event, 'type'>, reason?: string): void;
}

export interface SocketStore<Data> extends Readable<SocketState<Data>>, SocketActions {
  setUrl(url: ConnectionUrl): void;
  destroy(): void;
}

const OPTIONS = [
  ...CONNECTION_OPTIONS,
  'onConnected',
  'onDisconnected',
  'onError',
  'onMessage',
  'onOverflow',
  'protocols',
  'autoClose',
  'heartbeat',
  'bufferLimit',
];
const NORMAL_CLOSURE = 1000;

/** A socket's state as it stands for `url`: no message that came from another. */
export function socketStateAt<Data>(
  state: SocketState<Data>,
  url: ConnectionUrl,
): SocketState<Data> {
  return isFromElsewhere(state, url)
    ? { ...state, url: String(url), data: null, status: 'CLOSED', ws: undefined }
    : state;
}

/** A WebSocket that connects with its first subscriber, or at `open()`. */
export function createSocket<Data = unknown>(
  url: ConnectionUrl,
  options: SocketOptions = {},
): SocketStore<Data> {
  warnOfUnknown('live', 'a WebSocket', options, OPTIONS);
  const { bufferLimit = 1000 } = options;
  if (!(bufferLimit >= 0)) throw invalid('live', 'bufferLimit', '0 or more', bufferLimit);
  const buffer: SocketData[] = [];
  let current: WebSocket | undefined;
  /** Changes at each `open` and `close`, so that a callback which calls one overrules a retry. */
  let turn = 0;
  /** What `onConnected` sends goes first, so the buffer is held until it has run. */
  let greeting: 'due' | 'running' | undefined;
  const retry = createRetry(options, connect);
  const heartbeat = createHeartbeat(options, (data) => send(data, false), abandon);
  const store = createStore<SocketState<Data>>(
    { data: null, received: 0, url: undefined, status: 'CLOSED', ws: undefined, error: null },
    () => {
      if ((options.immediate ?? true) && !current) open();
      return () => {
        if (options.autoClose ?? true) close();
      };
    },
  );

  function connect(): void {
    if (url === undefined || !isBrowser()) return;
    let ws: WebSocket;
    try {
      ws = current = new WebSocket(url, options.protocols);
    } catch (error) {
      return store.update({ ...socketStateAt(store.get(), url), error: error as Error });
    }
    ws.onopen = () => {
      retry.opened();
      try {
        greeting = 'due';
        heartbeat.start();
        store.update({ status: 'OPEN', error: null });
        greeting = 'running';
        options.onConnected?.(ws);
      } finally {
        greeting = undefined;
        flush();
      }
    };
    ws.onmessage = (event: MessageEvent<Data>) => {
      retry.heard();
      if (heartbeat.hear(event.data)) return;
      store.update({ data: event.data, received: store.get().received + 1 });
      options.onMessage?.(ws, event);
    };
    ws.onerror = (event) => options.onError?.(ws, event);
    ws.onclose = (event) => ended(ws, event);
    store.update({
      ...socketStateAt(store.get(), url),
      url: String(url),
      ws,
      status: 'CONNECTING',
    });
  }

  function release(): void {
    if (current) current.onopen = current.onmessage = current.onerror = null;
    current = undefined;
    heartbeat.stop();
    store.update({ status: 'CLOSED', ws: undefined });
  }

  function ended(ws: WebSocket, event: CloseEvent, isSilent = false): void {
    const isDrop = ws === current;
    const before = turn;
    ws.onclose = null;
    if (isDrop) {
      retry.ended(isSilent ? 'silent' : event.code === NORMAL_CLOSURE ? 'finished' : 'dropped');
      release();
    }
    options.onDisconnected?.(ws, event);
    if (isDrop && turn === before) retry.schedule();
  }

  /** A silent server will not answer the close handshake either, so that is not waited for. */
  function abandon(): void {
    if (!current) return;
    current.close();
    ended(current, new CloseEvent('close', { code: 1006 }), true);
  }

  const isOpen = (): boolean => !!current && current.readyState === WebSocket.OPEN;

  /** Sends what has waited. */
  function flush(): void {
    if (isOpen()) for (const data of buffer.splice(0)) current?.send(data as string);
  }

  function send(data: SocketData, useBuffer = true): boolean {
    if (isOpen()) {
      if (greeting === 'due') buffer.push(data);
      else current?.send(data as string);
      return true;
    }
    if (!useBuffer) return false;
    if (buffer.length < bufferLimit) buffer.push(data);
    else {
      const message = `the buffer is full: bufferLimit is ${bufferLimit}`;
      store.update({ error: new LimnerError('live', 'TOO_LARGE', message) });
      options.onOverflow?.(data);
    }
    return false;
  }

  function close(code: unknown = NORMAL_CLOSURE, reason?: string): void {
    // First, because it throws on a wrong code.
    if (isEvent(code)) current?.close(NORMAL_CLOSURE);
    else current?.close(code as number, reason);
    turn++;
    retry.reset();
    release();
  }

  function open(): void {
    close();
    if (!current) connect();
  }

  return {
    ...store.readable,
    send,
    open,
    close,
    setUrl(next) {
      if (String(next) === String(url)) return;
      url = next;
      if (options.autoConnect ?? true) open();
    },
    destroy() {
      store.clear();
      close();
      buffer.length = 0;
    },
  };
}
