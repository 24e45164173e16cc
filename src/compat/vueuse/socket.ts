import type { MaybeRefOrGetter } from 'vue';
import type { SocketOptions } from '../../data/live/index.js';
import { useEventListener } from '../../vue/browser/index.js';
import { useWebSocket as useOwnWebSocket } from '../../vue/live/index.js';

export type UseWebSocketReturn<Data> = ReturnType<typeof useOwnWebSocket<Data>>;

/** A WebSocket that can reconnect, keep a heartbeat, and hold messages while it is down. */
export function useWebSocket<Data = string>(
  url: MaybeRefOrGetter<string | URL | undefined>,
  options: SocketOptions = {},
): UseWebSocketReturn<Data> {
  const socket = useOwnWebSocket<Data>(url, options);
  if (options.autoClose ?? true) useEventListener('beforeunload', () => socket.close());
  return socket;
}
