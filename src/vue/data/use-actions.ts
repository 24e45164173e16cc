import { type ComputedRef, type MaybeRefOrGetter, toValue, watch } from 'vue';
import type {
  MutationActionOptions,
  PageMeta,
  PaginatedListOptions,
  PrimaryKey,
  QueryActionOptions,
} from '../../data/index.js';
import {
  type ActionState,
  type Change,
  changes,
  createLister,
  createReader,
  createWriter,
  engineOf,
  itemInput,
  type ListArguments,
  listInput,
  type ListValues,
  type PageCalls,
  type WriteCalls,
} from '../../data/rest/index.js';
import type { ComputedRefs } from '../computed-refs.js';
import { useClient } from './client.js';
import { useBound } from './use-bound.js';
import { useLiveParams } from './use-live-params.js';

type Given<Value> = MaybeRefOrGetter<Value | undefined>;
type Action<Data, Execute = () => Promise<Data | null>> = ComputedRefs<ActionState<Data>> & {
  execute: Execute;
};
/** `filters`, `ordering` and `pagination` are reactive: change them in place. */
type List<Item> = Action<Item[]> & Readonly<ListValues>;
type Mutation<Item, Body, Name extends keyof WriteCalls<Item>> = (
  options?: Given<MutationActionOptions<Item>>,
) => Action<Item, WriteCalls<Item, Body>[Name]>;

export interface Actions<Item, Body = Partial<Item>> {
  useRetrieve: (
    pk: Given<PrimaryKey | null>,
    options?: Given<QueryActionOptions<Item>>,
  ) => Action<Item>;
  useList: (...args: ListArguments<QueryActionOptions<Item[]>>) => List<Item>;
  usePaginatedList: (
    ...args: ListArguments<PaginatedListOptions<Item>>
  ) => List<Item> & PageCalls & { meta: ComputedRef<PageMeta | null> };
  useCreate: Mutation<Item, Body, 'create'>;
  useUpdate: Mutation<Item, Body, 'update'>;
  useDelete: Mutation<Item, Body, 'delete'>;
}

/** Without waiting for a tick, so that `execute()` on the next line sees the change. */
const AT_ONCE = { flush: 'sync' } as const;

/** The six hooks for the resource at `basePath`. It may be called outside a component. */
export function useActions<Item, Body = Partial<Item>>(
  basePath: MaybeRefOrGetter<string>,
): Actions<Item, Body> {
  function useRetrieve(
    pk: Given<PrimaryKey | null>,
    options?: Given<QueryActionOptions<unknown>>,
  ): object {
    const engine = engineOf(useClient());
    const input = (): ReturnType<typeof itemInput> =>
      itemInput(engine, toValue(basePath), toValue(pk), toValue(options));
    const reader = createReader(engine, input());
    watch(input, reader.setInput, AT_ONCE);
    const { data, error, isLoading, isPaused } = useBound(reader);
    return { data, error, isLoading, isPaused, execute: reader.execute };
  }

  function useLister(paged: boolean, args: ListArguments<PaginatedListOptions<unknown>>): object {
    const input = (): ReturnType<typeof listInput> => listInput(toValue(basePath), paged, args);
    const lister = createLister(engineOf(useClient()), input());
    watch(input, lister.setInput, AT_ONCE);
    const { meta, ...state } = useBound(lister.reader);
    const list = { ...state, ...useLiveParams(lister), execute: lister.reader.execute };
    return paged ? { ...list, meta, ...lister.pageCalls } : list;
  }

  function mutation<Args extends unknown[]>(describe: (...args: Args) => Change): unknown {
    return (options?: Given<MutationActionOptions<never>>) => {
      const writer = createWriter(engineOf(useClient()));
      const execute = (...args: Args): Promise<unknown> =>
        writer.run(toValue(basePath), describe(...args), toValue(options));
      return { ...useBound(writer), execute };
    };
  }

  return {
    useRetrieve,
    useList: (...args: ListArguments<object>) => useLister(false, args),
    usePaginatedList: (...args: ListArguments<object>) => useLister(true, args),
    useCreate: mutation(changes.create),
    useUpdate: mutation(changes.update),
    useDelete: mutation(changes.delete),
  } as unknown as Actions<Item, Body>;
}
