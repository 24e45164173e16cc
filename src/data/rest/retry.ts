import { onlineManager, type QueryClient } from '@tanstack/query-core';
import { retryAfter } from '../../core/retry-after.js';
import type { FetchError } from '../http/index.js';

const MAX_BACKOFF = 30_000;
/** A server that asks for a longer wait gets no retry, and the page gets its error. */
const MAX_RETRY_AFTER = 300_000;
/** Failures of requests that were made with no network, and so never left. */
const unsent = /* @__PURE__ */ new WeakSet<FetchError>();

export interface RetryPolicy {
  retry(failures: number, error: FetchError): boolean;
  retryDelay(failures: number, error: FetchError): number;
}

export function retryPolicy(retries: number, firstDelay = 500): RetryPolicy {
  const asked = ({ response }: FetchError): number | undefined =>
    response && retryAfter(response.headers);
  return {
    retry(failures, error) {
      const { code, status = 0 } = error;
      const mayPass = code === 'NETWORK_ERROR' || status >= 500 || status === 429;
      return (
        unsent.has(error) ||
        (mayPass && failures < retries && (asked(error) ?? 0) <= MAX_RETRY_AFTER)
      );
    },
    retryDelay: (failures, error) =>
      unsent.has(error) ? 0 : (asked(error) ?? Math.min(MAX_BACKOFF, firstDelay * 2 ** failures)),
  };
}

export function seemsOffline(): boolean {
  return !onlineManager.isOnline() || globalThis.navigator?.onLine === false;
}

/**
 * The cache learns of the network from events alone, so it misses a page that opened offline. And
 * `navigator.onLine` can be false while a local server answers. So try, and wait if both agree.
 */
export async function attempt<Result>(request: () => Promise<Result>): Promise<Result> {
  const wasOffline = globalThis.navigator?.onLine === false;
  try {
    return await request();
  } catch (error) {
    if (wasOffline && !navigator.onLine && (error as FetchError).code === 'NETWORK_ERROR') {
      unsent.add(error as FetchError);
      onlineManager.setOnline(false);
    }
    throw error;
  }
}

/** Has the cache follow the network and the tab's focus, until the returned function is called. */
export function followNetwork(queryClient: QueryClient): () => void {
  // The network may have come back while nobody listened.
  if (!onlineManager.hasListeners() && globalThis.navigator?.onLine) onlineManager.setOnline(true);
  queryClient.mount();
  return () => queryClient.unmount();
}
