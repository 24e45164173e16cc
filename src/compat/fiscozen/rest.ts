import { type MaybeRefOrGetter, toValue } from 'vue';
import type { Live } from '../../data/http/index.js';
import type * as data from '../../data/index.js';
import { currentFields, setupFetcherWith } from '../../data/rest/index.js';
import { type Actions, useActions as useOwnActions } from '../../vue/data/index.js';
import { conventions } from './conventions.js';

export {
  callCreateActionWithDefaults,
  callDeleteActionWithDefaults,
  callListActionWithDefaults,
  callPaginatedListActionWithDefaults,
  callRetrieveActionWithDefaults,
  callUpdateActionWithDefaults,
  type ListParams as ListActionParams,
  type MergeListActionArgsInput,
  type MergeMutationActionArgsInput,
  type MergeRetrieveActionArgsInput,
  type MutationActionOptions,
  type PageMeta as PaginationMeta,
  type PaginationParams,
  type QueryActionOptions,
  resetFetcher as resetFzFetcher,
  type ClientConfig as SetupFzFetcherOptions,
  type ApiFetchOptions as UseFzFetchOptions,
  type ApiFetchParams as UseFzFetchParams,
} from '../../data/index.js';
export {
  useApiFetch as useFzFetch,
  type UseFetchReturn as UseFzFetchReturn,
} from '../../vue/data/index.js';

/** Options, each of which may be a ref or a getter. */
type LiveOptions<Options> = Live<{ [Name in keyof Options]: Live<Options[Name]> } | undefined>;
type LiveList<Options> = [
  paramsOrOptions?: Live<data.ListParams> | LiveOptions<Options>,
  options?: LiveOptions<Options>,
];
type Result<Item, Name extends keyof Actions<Item>> = ReturnType<Actions<Item>[Name]>;
type Mutation<Item, Name extends keyof Actions<Item>> = (
  options?: LiveOptions<data.MutationActionOptions<Item>>,
) => Result<Item, Name>;

export interface UseActionsReturn<Item> {
  useRetrieve(
    pk: MaybeRefOrGetter<data.PrimaryKey | null | undefined>,
    options?: LiveOptions<data.QueryActionOptions<Item>>,
  ): Result<Item, 'useRetrieve'>;
  useList(...args: LiveList<data.QueryActionOptions<Item[]>>): Result<Item, 'useList'>;
  usePaginatedList(
    ...args: LiveList<data.PaginatedListOptions<Item>>
  ): Result<Item, 'usePaginatedList'>;
  useCreate: Mutation<Item, 'useCreate'>;
  useUpdate: Mutation<Item, 'useUpdate'>;
  useDelete: Mutation<Item, 'useDelete'>;
}

/** Sets up the client that the hooks use. It has no cache, and neither retries nor shares a request unless told to. */
export function setupFzFetcher(config: data.ClientConfig): void {
  const onFetchError: data.UseFetchOptions['onFetchError'] = (context) => {
    // Fiscozen times a request out by aborting it.
    if (context.error?.code === 'TIMEOUT') context.error.name = 'AbortError';
    return config.options?.onFetchError?.(context);
  };
  setupFetcherWith(
    {
      retry: 0,
      ...config,
      deduplication: config?.deduplication ?? false,
      options: { ...config?.options, onFetchError },
      conventions: { ...conventions, ...config?.conventions },
    },
    { keepsNothing: true, reloadsNothing: true },
  );
}

/** A getter of an argument whose fields may be refs or getters. */
function live(argument: unknown): () => unknown {
  return () => {
    const value = toValue(argument);
    return typeof value === 'object' && value ? currentFields(value) : value;
  };
}

/** The six hooks for the resource at `basePath`. */
export function useActions<Item>(basePath: MaybeRefOrGetter<string>): UseActionsReturn<Item> {
  const hooks = Object.entries(useOwnActions(basePath)) as [
    string,
    (...args: unknown[]) => unknown,
  ][];
  return Object.fromEntries(
    hooks.map(([name, hook]) => [name, (...args: unknown[]) => hook(...args.map(live))]),
  ) as unknown as UseActionsReturn<Item>;
}
