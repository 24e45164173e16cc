import { abortable } from '../../core/abort.js';
import { printable } from '../../core/printable.js';
import {
  absolute,
  checkRedirectedPost,
  current,
  encodeBody,
  isRead,
  mergeHeaders,
  RequestError,
  runHooks,
  sendFresh,
  withDeadline,
} from '../http/index.js';
import { withCsrf } from './csrf.js';
import type { Settings } from './reads.js';
import { createSharing, requestKey } from './sharing.js';
import type { ClientConfig, RequestOptions } from './types.js';

export interface SendOptions extends RequestOptions {
  fetch?: ClientConfig['fetch'];
  /** The caller has run the client's `beforeFetch`, among hooks of its own. */
  isPrepared?: boolean;
}

export interface Transport {
  /** Makes one attempt at a request. The response's body has arrived whole. */
  (url: string, init: RequestInit, options: SendOptions): Promise<Response>;
  /** Keeps later reads from joining those now under way. */
  outdate(): void;
}

/** The headers of the client's `fetchOptions`, as they stand. */
export function clientHeaders(config: ClientConfig): Record<string, string> {
  return mergeHeaders(current(current(config.fetchOptions)?.headers));
}

/** The client's `Content-Type`, for a request to start from, so that a body's own does not replace it. */
export function clientContentType(config: ClientConfig): Record<string, string> {
  const headers = Object.entries(clientHeaders(config));
  return Object.fromEntries(headers.filter(([name]) => /^content-type$/i.test(name)));
}

/** Waits for a whole body. A write that has been accepted stays made, even if its reply is cut short. */
async function withBody(response: Response, init: RequestInit): Promise<Response> {
  try {
    await response.clone().arrayBuffer();
    return response;
  } catch (error) {
    if (isRead(init.method) || !response.ok || response.redirected || init.signal?.aborted)
      throw error;
    return new Response(null, response);
  }
}

export function createTransport(config: Settings, lifetime: AbortSignal): Transport {
  const reads = createSharing<Response>();
  const writes = createSharing<Response>();

  function log(url: string, init: RequestInit, result: string | number): void {
    // A query, and the user before a host, are places where tokens are kept.
    if (config.debug)
      console.debug(printable(`[limner/data] ${init.method} ${absolute(url).pathname} ${result}`));
  }

  async function exchange(
    url: string,
    init: RequestInit,
    send = config.fetch ?? fetch,
  ): Promise<Response> {
    let response;
    try {
      response = await withBody(await sendFresh(send, url, init), init);
      await checkRedirectedPost(send, url, init, response);
    } catch (cause) {
      log(url, init, init.signal?.aborted ? 'aborted' : 'failed');
      if (cause instanceof RequestError && cause.code === 'BAD_RESPONSE') throw cause;
      throw new RequestError('NETWORK_ERROR', 'The server could not be reached', { cause });
    }
    log(url, init, response.status);
    return (await config.responseInterceptor?.(response.clone(), url, init)) ?? response;
  }

  async function prepare(
    asked: string,
    own: RequestInit,
    { isPrepared }: SendOptions,
  ): Promise<[url: string, init: RequestInit]> {
    const shared = current(config.fetchOptions);
    const headers = mergeHeaders(
      { Accept: 'application/json' },
      clientHeaders(config),
      own.headers,
    );
    const method = (own.method ?? 'GET').toUpperCase();
    const signal = AbortSignal.any([shared?.signal, own.signal].filter((given) => !!given));
    let isCancelled = false;
    const { url, options } = await runHooks(isPrepared ? [] : [config.options?.beforeFetch], {
      url: asked,
      options: { ...shared, ...own, method, headers, signal },
      cancel: () => void (isCancelled = true),
    });
    if (isCancelled) throw new RequestError('ABORTED', 'beforeFetch stopped the request');
    const init = withCsrf(config, url, { method, ...(options as RequestInit) });
    const changed = await config.requestInterceptor?.(url, init);
    if (changed === null)
      throw new RequestError('ABORTED', 'The request interceptor stopped the request');
    return [url, encodeBody({ method, ...(changed ?? init) }, null)];
  }

  async function request(asked: string, own: RequestInit, options: SendOptions): Promise<Response> {
    const { timeout = config.timeout } = options;
    const [url, init] = await abortable(prepare(asked, own, options), own.signal ?? lifetime);
    const reading = isRead(init.method);
    const shares = options.deduplication ?? (reading && config.deduplication !== false);
    const key = shares && !config.keepsNothing && requestKey(url, init);
    const start = (signal: AbortSignal): Promise<Response> =>
      exchange(url, { ...init, signal }, options.fetch);
    // A read from before a write began, or from before it ended, may not have seen it.
    if (!reading) reads.close();
    try {
      const response = await withDeadline([lifetime, own.signal, init.signal], timeout, (signal) =>
        key ? (reading ? reads : writes).join(key, signal, start) : start(signal),
      );
      return response.clone();
    } finally {
      if (!reading) reads.close();
    }
  }

  return Object.assign(request, { outdate: reads.close });
}
