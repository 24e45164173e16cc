import { LimnerError } from '../../core/errors.js';
import { current, type Live } from '../http/index.js';
import { createEventParser, type StreamSink } from './event-parser.js';

export interface StreamRequest {
  /** Sends cookies to another origin. Default false. */
  withCredentials?: boolean;
  /** Headers, or a getter or a ref that gives them afresh for each attempt. */
  headers?: Live<HeadersInit>;
  /** Default `GET`, or `POST` with a `body`. */
  method?: string;
  body?: XMLHttpRequestBodyInit;
}

/** Asks for an event stream. Resolves to null if the server said, with 204, not to return. */
export async function requestStream(
  url: string | URL,
  { headers: given, body, method = body ? 'POST' : 'GET', withCredentials }: StreamRequest,
  lastEventId: string | null,
  signal: AbortSignal,
): Promise<Response['body']> {
  const headers = new Headers(current(given));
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
  if (response.status === 204) return null;
  const type = response.headers.get('Content-Type') ?? 'no type';
  if (!response.ok || !response.body || !/^text\/event-stream\s*(;|$)/i.test(type)) {
    const message = `expected an event stream, got status ${response.status} with ${type}`;
    throw new LimnerError('live', 'LOAD_FAILED', message);
  }
  signal.throwIfAborted();
  return response.body;
}

/** Reads an event stream to its end. */
export async function readStream(
  stream: NonNullable<Response['body']>,
  signal: AbortSignal,
  sink: StreamSink,
): Promise<void> {
  const feed = createEventParser({
    retry: sink.retry,
    id: (id) => signal.aborted || sink.id(id),
    message(...event) {
      if (signal.aborted) return;
      // A listener's fault is not the connection's.
      try {
        sink.message(...event);
      } catch (error) {
        reportError(error);
      }
    },
  });
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read()) feed(read.value);
}
