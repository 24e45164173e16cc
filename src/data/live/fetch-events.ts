import { createParser } from 'eventsource-parser';
import { LimnerError } from '../../core/errors.js';

export interface StreamRequest {
  /** Sends cookies to another origin. Default false. */
  withCredentials?: boolean;
  /** Headers, or a function that gives them afresh for each attempt. */
  headers?: HeadersInit | (() => HeadersInit);
  /** Default `GET`, or `POST` with a `body`. */
  method?: string;
  body?: XMLHttpRequestBodyInit;
}

export interface StreamSink {
  open(): void;
  message(type: string, data: string, id: string | undefined): void;
  /** The server's `retry` field, in ms. */
  retry(ms: number): void;
}

/** Reads an event stream over `fetch` to its end. Resolves to false if the server said, with 204, not to return. */
export async function fetchEvents(
  url: string | URL,
  { headers: given, body, method = body ? 'POST' : 'GET', withCredentials }: StreamRequest,
  lastEventId: string | null,
  signal: AbortSignal,
  sink: StreamSink,
): Promise<boolean> {
  const headers = new Headers(typeof given === 'function' ? given() : given);
  if (!headers.has('Accept')) headers.set('Accept', 'text/event-stream');
  if (lastEventId) {
    // A header holds bytes, and the standard sends the id as UTF-8.
    headers.set('Last-Event-ID', String.fromCharCode(...new TextEncoder().encode(lastEventId)));
  }
  const credentials = withCredentials ? 'include' : 'same-origin';
  const response = await fetch(url, {
    method,
    headers,
    body,
    signal,
    credentials,
    cache: 'no-store',
  });
  if (response.status === 204) return false;
  const type = response.headers.get('Content-Type') ?? 'no type';
  if (!response.ok || !response.body || !/^text\/event-stream/i.test(type)) {
    const message = `expected an event stream, got status ${response.status} with ${type}`;
    throw new LimnerError('live', 'LOAD_FAILED', message);
  }
  signal.throwIfAborted();
  sink.open();
  const parser = createParser({
    onEvent({ event = 'message', data, id }) {
      if (signal.aborted) return;
      // A listener's fault is not the connection's.
      try {
        sink.message(event, data, id);
      } catch (error) {
        reportError(error);
      }
    },
    onRetry: sink.retry,
  });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read())
    parser.feed(read.value);
  return true;
}
