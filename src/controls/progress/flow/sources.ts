import { createEventSource, type EventSourceOptions } from '../../../data/live/event-source.js';
import { backoff, type ConnectionStatus } from '../../../data/live/reconnect.js';
import { createSocket, type SocketOptions } from '../../../data/live/socket.js';
import { type FlowSource, trackDefaults } from './options.js';
import { readData } from './reply.js';

interface Connection {
  subscribe(listener: (state: { status: ConnectionStatus }) => void): () => void;
  destroy(): void;
}

/** Takes replies from a connection, and polls for as long as that is down or silent. */
function pushed(
  url: string,
  connect: (url: string, hear: (text: unknown) => void) => Connection,
): FlowSource {
  return (getOptions, sink, poll) => {
    const { flowId, interval = trackDefaults.interval } = getOptions();
    let stopPolling: (() => void) | undefined;
    const fallBack = (): void => void (stopPolling ??= poll());
    let silence = setTimeout(fallBack, interval);

    function hear(text: unknown): void {
      let reply: unknown;
      try {
        reply = JSON.parse(String(text));
        readData(reply);
      } catch (error) {
        fallBack();
        return sink.fail(error);
      }
      stopPolling?.();
      stopPolling = undefined;
      clearTimeout(silence);
      silence = setTimeout(fallBack, getOptions().timeout ?? trackDefaults.timeout);
      sink.reply(reply);
    }

    const connection = connect(
      url.replaceAll('{flowId}', encodeURIComponent(String(flowId))),
      hear,
    );
    connection.subscribe(({ status }) => status === 'CLOSED' && fallBack());
    return () => {
      connection.destroy();
      clearTimeout(silence);
      stopPolling?.();
    };
  };
}

/** A `source` of server-sent events. `{flowId}` in `url` stands for the URL-encoded id. */
export function flowEvents(
  url: string,
  {
    events,
    ...options
  }: Omit<EventSourceOptions, 'onMessage' | 'serializer'> & { events?: string[] } = {},
): FlowSource {
  return pushed(url, (address, hear) =>
    createEventSource(address, events, {
      autoReconnect: { delay: backoff() },
      ...options,
      onMessage: ({ data }) => hear(data),
    }),
  );
}

/** A `source` of WebSocket messages. `{flowId}` in `url` stands for the URL-encoded id. */
export function flowSocket(url: string, options?: Omit<SocketOptions, 'onMessage'>): FlowSource {
  return pushed(url, (address, hear) =>
    createSocket(address, {
      autoReconnect: { delay: backoff() },
      ...options,
      onMessage: (_, { data }) => hear(data),
    }),
  );
}
