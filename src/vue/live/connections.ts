import { type MaybeRefOrGetter, toValue, watch } from 'vue';
import {
  createEventSource,
  type EventSourceActions,
  type EventSourceOptions,
  type EventSourceState,
} from '../../data/live/event-source.js';
import type { ConnectionUrl } from '../../data/live/reconnect.js';
import {
  createSocket,
  type SocketActions,
  type SocketOptions,
  type SocketState,
} from '../../data/live/socket.js';
import type { StateRefs } from '../use-store.js';
import { useMessages } from './use-messages.js';

/** A WebSocket that can reconnect, keep a heartbeat, and hold messages while it is down. */
export function useWebSocket<Data = string>(
  url: MaybeRefOrGetter<ConnectionUrl>,
  options?: SocketOptions,
): StateRefs<SocketState<Data>> & SocketActions {
  const store = createSocket<Data>(toValue(url), options);
  watch(() => toValue(url), store.setUrl, { flush: 'sync' });
  return { ...useMessages(store), send: store.send, open: store.open, close: store.close };
}

/** Server-sent events, with headers and POST if need be. */
export function useEventSource<Events extends readonly string[] = string[], Data = string>(
  url: MaybeRefOrGetter<ConnectionUrl>,
  events?: Events,
  options?: EventSourceOptions<Data>,
): StateRefs<EventSourceState<Data>> & EventSourceActions {
  const store = createEventSource(toValue(url), events, options);
  watch(() => toValue(url), store.setUrl, { flush: 'sync' });
  return { ...useMessages(store), open: store.open, close: store.close };
}
