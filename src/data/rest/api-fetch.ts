import {
  type FetchJob,
  planFetch,
  type UseFetchOptions,
  warnOfUnknownFields,
} from '../fetch/index.js';
import { current, folderOf, isRead, type Live, readReply } from '../http/index.js';
import { checkOptions } from './checks.js';
import type { Engine } from './client.js';
import { currentFields } from './params.js';
import { clientContentType } from './transport.js';
import type { LiveQueryParams, RequestOptions } from './types.js';
import { resourceUrl, withQuery, withSlash } from './urls.js';
import { readWriteReply } from './write-reply.js';

export interface ApiFetchParams {
  /** Default: `GET`. */
  method?: string;
  queryParams?: LiveQueryParams;
  /** Read at each execution. Objects and arrays are sent as JSON. */
  body?: unknown;
  /** Read at each execution. */
  headers?: Live<HeadersInit | undefined>;
}

export type ApiFetchOptions<Data = unknown> = UseFetchOptions<Data> &
  Pick<RequestOptions, 'deduplication' | 'trailingSlash'>;

/** A `useFetch` request that goes through a client, and reads JSON. */
export function planApiFetch(
  { config, send, cache }: Engine,
  path: Live<string>,
  first?: ApiFetchParams & ApiFetchOptions,
  second?: ApiFetchOptions,
): FetchJob {
  const {
    method,
    queryParams,
    body,
    headers,
    deduplication,
    trailingSlash = config.trailingSlash,
    ...options
  } = checkOptions({ ...first, ...second });
  if (!options.fetch && !config.fetch) warnOfUnknownFields('useApiFetch', options);
  const url = withSlash(
    withQuery(
      resourceUrl(config, current(path)),
      currentFields(queryParams),
      config.conventions.query,
    ),
    trailingSlash,
  );
  const { combination, options: shared } = config;
  const base = {
    combination,
    options: shared,
    fetchOptions: { headers: clientContentType(config) },
  };
  const job = planFetch(base, url, options, {
    method,
    headers: current(headers),
    payload: body,
    type: 'json',
    // The client keeps the time, so that a request that timed out is not joined again.
    timeout: 0,
    fetch: (target, init) =>
      send(target, init, { ...options, deduplication, isPrepared: true }).finally(
        () => isRead(init.method) || cache.invalidate([folderOf(target)]),
      ),
  });
  return {
    ...job,
    readBody: (response, type, init) =>
      type === 'json' && !isRead(init.method)
        ? readWriteReply(response, url)
        : readReply(response, type),
  };
}
