import { useEffect } from 'react';
import {
  createEventSource,
  type EventSourceActions,
  type EventSourceOptions,
  type EventSourceState,
  streamStateAt,
} from '../../data/live/event-source.js';
import type { ConnectionUrl } from '../../data/live/reconnect.js';
import {
  createSocket,
  type SocketActions,
  type SocketOptions,
  type SocketState,
  socketStateAt,
} from '../../data/live/socket.js';
import { useLatest, useStore } from '../use-store.js';

/** A WebSocket that can reconnect, keep a heartbeat, and hold messages while it is down. */
export function useWebSocket<Data = string>(
  url: ConnectionUrl,
  options: SocketOptions = {},
): SocketState<Data> & SocketActions {
  const latest = useLatest(options);
  const [state, { setUrl, send, open, close }] = useStore(() => createSocket<Data>(url, latest));
  useEffect(() => setUrl(url), [setUrl, url]);
  // The store hears of a new URL only after this render.
  const shown = options.autoConnect === false ? state : socketStateAt(state, url);
  return { ...shown, send, open, close };
}

/** Server-sent events, with headers and POST if need be. */
export function useEventSource<Data = string>(
  url: ConnectionUrl,
  events: readonly string[] = [],
  options: EventSourceOptions<Data> = {},
): EventSourceState<Data> & EventSourceActions {
  const latest = useLatest(options);
  const [state, { setUrl, open, close }] = useStore(
    () => createEventSource(url, events, latest),
    [events.join('\n')],
  );
  useEffect(() => setUrl(url), [setUrl, url]);
  const shown = options.autoConnect === false ? state : streamStateAt(state, url);
  return { ...shown, open, close };
}
