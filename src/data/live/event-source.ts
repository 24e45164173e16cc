import { LimnerError } from '../../core/errors.js';
import { isBrowser, listen } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { readStream, requestStream, type StreamRequest } from './fetch-events.js';
import {
  CONNECTION_OPTIONS,
  type ConnectionOptions,
  type ConnectionStatus,
  type ConnectionUrl,
  createRetry,
  isFromElsewhere,
  type Reception,
  settingsOf,
} from './reconnect.js';

export interface EventSourceOptions<Data = string> extends ConnectionOptions, StreamRequest {
  /** Turns an event's text into `data`. */
  serializer?: { read(text: string): Data };
  /** Hears every event, even one that is the same as the last. */
  onMessage?: (message: { data: Data; event: string | null; lastEventId: string }) => void;
}

export interface EventSourceState<Data> extends Reception<Data> {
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

const OPTIONS = [
  ...CONNECTION_OPTIONS,
  'withCredentials',
  'headers',
  'method',
  'body',
  'serializer',
  'onMessage',
];
const UNHEARD = {
  data: null,
  event: null,
  status: 'CLOSED',
  lastEventId: null,
  eventSource: null,
} as const;

/** A stream's state as it stands for `url`: no message that came from another. */
export function streamStateAt<Data>(
  state: EventSourceState<Data>,
  url: ConnectionUrl,
): EventSourceState<Data> {
  return isFromElsewhere(state, url) ? { ...state, ...UNHEARD, url: String(url) } : state;
}

/** Server-sent events: those without a name, and those named in `events`. It connects with its first subscriber. */
export function createEventSource<Data = string>(
  url: ConnectionUrl,
  events: readonly string[] = [],
  options: EventSourceOptions<Data> = {},
): EventSourceStore<Data> {
  warnOfUnknown('live', 'an event stream', options, OPTIONS);
  let attempt: AbortController | undefined;
  let askedDelay: number | undefined;
  const retry = createRetry(options, () => connect(true));
  const store = createStore<EventSourceState<Data>>(
    { ...UNHEARD, error: null, received: 0, url: undefined },
    () => {
      if (options.immediate ?? true) open();
      return close;
    },
  );

  function opened(): void {
    retry.opened();
    store.update({ status: 'OPEN', error: null });
  }

  function advance(lastEventId: string): void {
    retry.heard();
    store.update({ lastEventId });
  }

  function message(type: string, text: string, lastEventId = store.get().lastEventId ?? ''): void {
    const isNamed = events.includes(type);
    if (!isNamed && type !== 'message') return advance(lastEventId);
    retry.heard();
    let data: Data;
    try {
      data = options.serializer ? options.serializer.read(text) : (text as Data);
    } catch (error) {
      return store.update({ error: error as Error, lastEventId });
    }
    const heard = { data, event: isNamed ? type : null, lastEventId };
    store.update({ ...heard, received: store.get().received + 1 });
    options.onMessage?.(heard);
  }

  function ended(mine: AbortController, error: Event | Error | null, mayRetry = true): void {
    if (mine.signal.aborted) return;
    mine.abort();
    retry.ended(error ? 'dropped' : 'finished');
    store.update({ status: 'CLOSED', error });
    if (mayRetry && attempt === mine) retry.schedule(askedDelay);
  }

  async function readOverFetch(address: string, mine: AbortController): Promise<void> {
    const stream = await requestStream(address, options, store.get().lastEventId, mine.signal);
    if (!stream) return ended(mine, null, false);
    opened();
    await readStream(stream, mine.signal, {
      message,
      id: advance,
      retry: (ms) => (askedDelay = ms),
    });
    ended(mine, null);
  }

  function readNatively(address: string, mine: AbortController): void {
    if (mine.signal.aborted) return;
    let source: EventSource;
    try {
      source = new EventSource(address, { withCredentials: options.withCredentials });
    } catch (error) {
      return ended(mine, error as Error, false);
    }
    mine.signal.onabort = () => source.close();
    source.onopen = opened;
    source.onerror = (error) => {
      // A server may name an event `error`.
      if (error instanceof MessageEvent) return;
      if (source.readyState === source.CLOSED) return ended(mine, error);
      // The browser is retrying by itself, and does not say whether the stream ended or broke.
      retry.ended('finished');
      if (retry.take()) return store.update({ status: 'CLOSED', error });
      ended(mine, error, false);
      settingsOf(options.autoReconnect).onFailed?.();
    };
    listen(source, [...new Set(['message', ...events])], (event) => {
      if (event instanceof MessageEvent)
        message(event.type, event.data as string, event.lastEventId);
    });
    store.update({ status: 'CONNECTING', eventSource: source });
  }

  /** `EventSource` gives up alike on a 204, which is final, and on a 503. `fetch` can tell them apart. */
  async function retryNatively(address: string, mine: AbortController): Promise<void> {
    try {
      const stream = await requestStream(address, options, store.get().lastEventId, mine.signal);
      if (!stream) return ended(mine, null, false);
      await stream.cancel();
    } catch (error) {
      // Only a refusal counts: another origin may turn away the `Last-Event-ID` of a `fetch` alone.
      if (error instanceof LimnerError) return ended(mine, error);
    }
    readNatively(address, mine);
  }

  function connect(isRetry = false): void {
    if (url === undefined || !isBrowser()) return;
    const address = String(url);
    const mine = (attempt = new AbortController());
    store.update({ ...streamStateAt(store.get(), url), url: address, status: 'CONNECTING' });
    if (options.headers || options.method || options.body)
      readOverFetch(address, mine).catch((error: Error) => ended(mine, error));
    else if (isRetry) void retryNatively(address, mine);
    else readNatively(address, mine);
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
      // An id and a delay mean nothing to another stream.
      askedDelay = undefined;
      store.update({ lastEventId: null });
      if (options.autoConnect ?? true) open();
    },
    destroy() {
      store.clear();
      close();
    },
  };
}
