import type { ApiFetchOptions, ApiFetchParams } from '../../data/index.js';
import { engineOf, planApiFetch } from '../../data/rest/index.js';
import { useClient } from './client.js';
import { type UseFetchReturn, usePlannedFetch } from './use-fetch.js';

/** `useFetch` for JSON, with the client's base URL, CSRF token, interceptors and shared requests. */
export function useApiFetch<Data = unknown>(
  path: string,
  params?: ApiFetchParams & ApiFetchOptions<Data>,
  options?: ApiFetchOptions<Data>,
): UseFetchReturn<Data> {
  const engine = engineOf(useClient());
  return usePlannedFetch(() => planApiFetch(engine, path, params, options));
}
