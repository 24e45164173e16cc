import { abortable } from '../../core/abort.js';
import { printable } from '../../core/printable.js';
import {
  current,
  encodeBody,
  isRead,
  mergeHeaders,
  RequestError,
  withDeadline,
} from '../http/index.js';
import { withCsrf } from './csrf.js';
import { createSharing, requestKey } from './sharing.js';
import type { ClientConfig, RequestOptions } from './types.js';
import { absolute } from './urls.js';

export interface SendOptions extends RequestOptions {
  fetch?: ClientConfig['fetch'];
}

export interface Transport {
  /** Makes one attempt at a request. The response's body has arrived whole. */
  (url: string, init: RequestInit, options: SendOptions): Promise<Response>;
  /** Keeps later reads from joining those now under way. */
  outdate(): void;
}

export function createTransport(config: ClientConfig, lifetime: AbortSignal): Transport {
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
      response = await send(url, init);
      await response.clone().arrayBuffer();
    } catch (cause) {
      log(url, init, init.signal?.aborted ? 'aborted' : 'failed');
      throw new RequestError('NETWORK_ERROR', 'The server could not be reached', { cause });
    }
    log(url, init, response.status);
    return (await config.responseInterceptor?.(response.clone(), url, init)) ?? response;
  }

  async function prepare(url: string, own: RequestInit): Promise<RequestInit> {
    const shared = current(config.fetchOptions);
    const headers = mergeHeaders(
      { Accept: 'application/json' },
      current(shared?.headers),
      own.headers,
    );
    const method = (own.method ?? 'GET').toUpperCase();
    const init = withCsrf(config, url, { ...shared, ...own, method, headers });
    const changed = await config.requestInterceptor?.(url, init);
    if (changed === null)
      throw new RequestError('ABORTED', 'The request interceptor stopped the request');
    return encodeBody({ method, ...(changed ?? init) }, null);
  }

  async function request(url: string, own: RequestInit, options: SendOptions): Promise<Response> {
    const { timeout = config.timeout } = options;
    const init = await abortable(prepare(url, own), own.signal ?? lifetime);
    const reading = isRead(init.method);
    const shares = options.deduplication ?? (reading && config.deduplication !== false);
    const key = shares && requestKey(url, init);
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
