import { isBrowser, listen } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';
import { fetchEvents, type StreamRequest } from './fetch-events.js';
import {
  type ConnectionOptions,
  type ConnectionStatus,
  type ConnectionUrl,
  createRetry,
} from './reconnect.js';

export interface EventSourceOptions<Data = string> extends ConnectionOptions, StreamRequest {
  /** Turns an event's text into `data`. */
  serializer?: { read(text: string): Data };
  /** Hears every event, even one that is the same as the last. */
  onMessage?: (message: { data: Data; event: string | null; lastEventId: string }) => void;
}

export interface EventSourceState<Data> {
  data: Data | null;
  /** The last event's name, or null if it had none. */
  event: string | null;
  status: ConnectionStatus;
  error: Event | Error | null;
  lastEventId: string | null;
  /** Null when the stream is read over `fetch`. */
  eventSource: EventSource | null;
}

export interface EventSourceActions {
  open(): void;
  close(): void;
}

export interface EventSourceStore<Data>
  extends Readable<EventSourceState<Data>>, EventSourceActions {
  setUrl(url: ConnectionUrl): void;
  destroy(): void;
}

/** Server-sent events: those without a name, and those named in `events`. It connects with its first subscriber. */
export function createEventSource<Data = string>(
  url: ConnectionUrl,
  events: readonly string[] = [],
  options: EventSourceOptions<Data> = {},
): EventSourceStore<Data> {
  let attempt: AbortController | undefined;
  let askedDelay: number | undefined;
  const retry = createRetry(options, connect);
  const store = createStore<EventSourceState<Data>>(
    {
      data: null,
      event: null,
      status: 'CLOSED',
      error: null,
      lastEventId: null,
      eventSource: null,
    },
    () => {
      if (options.immediate ?? true) open();
      return close;
    },
  );

  function opened(): void {
    retry.reset();
    store.update({ status: 'OPEN', error: null });
  }

  function message(type: string, text: string, lastEventId = store.get().lastEventId ?? ''): void {
    const isNamed = events.includes(type);
    if (!isNamed && type !== 'message') return store.update({ lastEventId });
    let data: Data;
    try {
      data = options.serializer ? options.serializer.read(text) : (text as Data);
    } catch (error) {
      return store.update({ error: error as Error, lastEventId });
    }
    const heard = { data, event: isNamed ? type : null, lastEventId };
    store.update(heard);
    options.onMessage?.(heard);
  }

  function connect(): void {
    if (url === undefined || !isBrowser()) return;
    const mine = (attempt = new AbortController());
    const { signal } = mine;
    let eventSource: EventSource | null = null;

    function ended(error: Event | Error | null, mayRetry = true): void {
      if (signal.aborted) return;
      mine.abort();
      store.update({ status: 'CLOSED', error });
      if (mayRetry && attempt === mine) retry.schedule(askedDelay);
    }

    if (options.headers || options.method || options.body) {
      const sink = { open: opened, message, retry: (ms: number) => (askedDelay = ms) };
      fetchEvents(url, options, store.get().lastEventId, signal, sink).then(
        (mayRetry) => ended(null, mayRetry),
        ended,
      );
    } else {
      try {
        eventSource = new EventSource(url, { withCredentials: options.withCredentials });
      } catch (error) {
        return ended(error as Error, false);
      }
      const source = eventSource;
      signal.onabort = () => source.close();
      source.onopen = opened;
      source.onerror = (error) => {
        // A server may name an event `error`.
        if (error instanceof MessageEvent) return;
        if (source.readyState === source.CLOSED) ended(error);
        // The browser is retrying by itself.
        else store.update({ status: 'CLOSED', error });
      };
      listen(source, [...new Set(['message', ...events])], (event) => {
        if (event instanceof MessageEvent)
          message(event.type, event.data as string, event.lastEventId);
      });
    }
    store.update({ status: 'CONNECTING', eventSource });
  }

  function close(): void {
    retry.reset();
    attempt?.abort();
    attempt = undefined;
    store.update({ status: 'CLOSED', eventSource: null });
  }

  function open(): void {
    close();
    if (!attempt) connect();
  }

  return {
    ...store.readable,
    open,
    close,
    setUrl(next) {
      if (String(next) === String(url)) return;
      url = next;
      // An id means nothing to another stream.
      store.update({ lastEventId: null });
      if (options.autoConnect ?? true) open();
    },
    destroy() {
      store.clear();
      close();
    },
  };
}
