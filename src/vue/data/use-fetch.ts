import {
  computed,
  effectScope,
  type MaybeRefOrGetter,
  onScopeDispose,
  type ShallowRef,
  shallowRef,
  toValue,
  watch,
} from 'vue';
import {
  createFetcher,
  type CreateFetchOptions,
  type FetcherCalls,
  type FetchJob,
  type FetchShape,
  type FetchState,
  idleFetchState,
  planFetch,
  type UseFetchOptions,
} from '../../data/fetch/index.js';
import { current } from '../../data/http/index.js';
import type { StateRefs } from '../use-store.js';

export type AwaitableFetch<Data> = UseFetchReturn<Data> & PromiseLike<UseFetchReturn<Data>>;
type SetMethod<Data> = (payload?: unknown, type?: string) => AwaitableFetch<Data>;

export interface UseFetchReturn<Data> extends StateRefs<FetchState<Data>>, FetcherCalls {
  get: SetMethod<Data>;
  post: SetMethod<Data>;
  put: SetMethod<Data>;
  patch: SetMethod<Data>;
  delete: SetMethod<Data>;
  head: SetMethod<Data>;
  options: SetMethod<Data>;
  json: <Json = Data>() => AwaitableFetch<Json>;
  text: () => AwaitableFetch<string>;
  blob: () => AwaitableFetch<Blob>;
  arrayBuffer: () => AwaitableFetch<ArrayBuffer>;
  formData: () => AwaitableFetch<FormData>;
}

type UseFetch = <Data = unknown>(
  url: MaybeRefOrGetter<string>,
  init?: RequestInit & UseFetchOptions<Data>,
  options?: UseFetchOptions<Data>,
) => AwaitableFetch<Data>;

const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options'];
const TYPES = ['json', 'text', 'blob', 'arrayBuffer', 'formData'] as const;

export function bindFetch<Data>(plan: () => FetchJob): AwaitableFetch<Data> {
  const chained: FetchShape = {};
  const job = (): FetchJob => ({ ...plan(), ...chained });
  const first = job();
  const refs: Record<string, ShallowRef<unknown>> = {};
  const waiting: (() => void)[] = [];
  const release = (): void => waiting.splice(0).forEach((resolve) => resolve());
  function write(changes: Partial<FetchState<unknown>>): void {
    for (const [name, value] of Object.entries(changes))
      (refs[name] ??= shallowRef()).value = value;
    if (changes.isFinished) release();
  }
  write(idleFetchState(first));
  const { calls, setActive } = createFetcher(job, write);

  // Watching starts over after each link of a chain, which is set-up and not a change.
  const scope = effectScope();
  let unwatch: (() => void) | undefined;
  // Computed, so that a change of a reactive header is not taken for a change of these.
  const refetch = computed(() => current(plan().refetch));
  const url = computed(() => plan().url);
  function follow(): void {
    if (!scope.active) return;
    const { payload } = job();
    const again = (): unknown => refetch.value && calls.execute();
    unwatch?.();
    unwatch = scope.run(() => watch([refetch, url, () => toValue(payload)], again, { deep: true }));
  }

  function chain(shape: FetchShape): unknown {
    Object.assign(chained, shape);
    follow();
    return awaitable;
  }

  const result: Record<string, unknown> = { ...refs, ...calls };
  for (const name of METHODS) {
    result[name] = (payload: unknown, payloadType?: string) =>
      chain({ method: name.toUpperCase(), payload, payloadType });
  }
  for (const type of TYPES) result[type] = () => chain({ type });
  const awaitable = {
    ...result,
    then: (onDone?: (value: unknown) => unknown, onFail?: (reason: unknown) => unknown) =>
      new Promise<void>((resolve) =>
        refs.isFinished.value || !scope.active ? resolve() : waiting.push(resolve),
      )
        .then(() => result)
        .then(onDone, onFail),
  };

  follow();
  onScopeDispose(() => {
    setActive(false);
    release();
  }, true);
  // A moment later, when the chain is complete.
  if (first.immediate !== false) queueMicrotask(() => void calls.execute());
  return awaitable as unknown as AwaitableFetch<Data>;
}

/** Makes a `useFetch` with a base URL and defaults. */
export function createFetch(config: CreateFetchOptions = {}): UseFetch {
  return (url, init, options) => bindFetch(() => planFetch(config, url, init, options));
}

/** A request as refs. It can be chained and awaited. */
export const useFetch: UseFetch = /* @__PURE__ */ createFetch();
