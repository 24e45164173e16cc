import type { MaybeRefOrGetter, ShallowRef } from 'vue';
import {
  type CreateFetchOptions as OwnOptions,
  type FetchJob,
  type OnFetchErrorContext,
  planFetch,
  type UseFetchOptions,
} from '../../data/fetch/index.js';
import type { FetchError } from '../../data/http/index.js';
import { bindFetch, type UseFetchReturn as OwnReturn } from '../../vue/data/use-fetch.js';

type Awaitable<Data> = UseFetchReturn<Data> & PromiseLike<UseFetchReturn<Data>>;
type Method = 'get' | 'post' | 'put' | 'patch' | 'delete' | 'head' | 'options';
type Methods<Data> = Record<Method, (payload?: unknown, type?: string) => Awaitable<Data>>;
type Reader = 'json' | 'text' | 'blob' | 'arrayBuffer' | 'formData';

export interface UseFetchReturn<Data>
  extends Omit<OwnReturn<Data>, Method | Reader | 'error'>, Methods<Data> {
  /** The failure's message; or, with an `onFetchError`, the failure or what that returns. */
  error: ShallowRef<string | FetchError | null>;
  json: <Json = Data>() => Awaitable<Json>;
  text: () => Awaitable<string>;
  blob: () => Awaitable<Blob>;
  arrayBuffer: () => Awaitable<ArrayBuffer>;
  formData: () => Awaitable<FormData>;
}

export type CreateFetchOptions = OwnOptions;

type UseFetch = <Data = unknown>(
  url: MaybeRefOrGetter<string>,
  init?: RequestInit & UseFetchOptions<Data>,
  options?: UseFetchOptions<Data>,
) => Awaitable<Data>;

function toMessage({ error }: OnFetchErrorContext): { error: string | undefined } {
  return { error: error?.message || error?.name };
}

function withMessages(job: FetchJob): FetchJob {
  return {
    ...job,
    hooks(name) {
      const own = job.hooks(name);
      return name === 'onFetchError' && !own.length ? [toMessage] : own;
    },
  };
}

/** Makes a `useFetch` with a base URL and defaults. */
export function createFetch(config: CreateFetchOptions = {}): UseFetch {
  return (url, init, options) =>
    bindFetch(() => withMessages(planFetch(config, url, init, options))) as never;
}

/** A request as refs. It can be chained and awaited. */
export const useFetch: UseFetch = /* @__PURE__ */ createFetch();
