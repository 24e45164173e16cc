import type { MaybeRefOrGetter } from 'vue';
import type { ApiFetchOptions, ApiFetchParams } from '../../data/index.js';
import { engineOf, planApiFetch } from '../../data/rest/index.js';
import { useClient } from './client.js';
import { type AwaitableFetch, bindFetch } from './use-fetch.js';

/** `useFetch` for JSON, with the client's base URL, CSRF token, interceptors and shared requests. */
export function useApiFetch<Data = unknown>(
  path: MaybeRefOrGetter<string>,
  params?: ApiFetchParams & ApiFetchOptions<Data>,
  options?: ApiFetchOptions<Data>,
): AwaitableFetch<Data> {
  const engine = engineOf(useClient());
  return bindFetch(() => planApiFetch(engine, path, params, options));
}
