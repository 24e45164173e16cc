import { type FetchJob, planFetch, type UseFetchOptions } from '../fetch/index.js';
import { current, isRead, type Live } from '../http/index.js';
import { checkOptions } from './checks.js';
import type { Engine } from './client.js';
import { currentFields } from './params.js';
import type { LiveQueryParams, RequestOptions } from './types.js';
import { folderOf, resourceUrl, withQuery, withSlash } from './urls.js';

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
  } = { ...first, ...second };
  checkOptions(options);
  const url = withSlash(
    withQuery(resourceUrl(config, current(path)), currentFields(queryParams)),
    trailingSlash,
  );
  return planFetch({}, url, options, {
    method,
    headers: current(headers),
    payload: body,
    type: 'json',
    // The client keeps the time, so that a request that timed out is not joined again.
    timeout: 0,
    fetch: (target, init) =>
      send(target, init, { ...options, deduplication }).finally(
        () => isRead(init.method) || cache.invalidate([folderOf(target)]),
      ),
  });
}
