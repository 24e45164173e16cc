import { type Dispatch, type SetStateAction, useCallback, useMemo } from 'react';
import type {
  MutationActionOptions,
  Ordering,
  PageMeta,
  PaginatedListOptions,
  PaginationParams,
  PrimaryKey,
  QueryActionOptions,
  QueryParams,
} from '../../data/index.js';
import {
  type ActionState,
  type Change,
  changes,
  createLister,
  createReader,
  createWriter,
  itemInput,
  type ListArguments,
  type Lister,
  listInput,
  type ListValues,
  type PageCalls,
  type WriteCalls,
} from '../../data/rest/index.js';
import { useBeforePaint, useLatest, useSubscribed } from '../use-store.js';
import { useBound, usePerClient } from './use-bound.js';

/** As with `useState`, each replaces its value, and takes one or a function of the last. */
interface Setters {
  setFilters: Dispatch<SetStateAction<QueryParams>>;
  setOrdering: Dispatch<SetStateAction<Ordering>>;
  setPagination: Dispatch<SetStateAction<PaginationParams>>;
}

type Action<Data, Execute = () => Promise<Data | null>> = ActionState<Data> & { execute: Execute };
type List<Item> = Action<Item[]> & ListValues & Setters;
type Mutation<Item, Body, Name extends keyof WriteCalls<Item>> = (
  options?: MutationActionOptions<Item>,
) => Action<Item, WriteCalls<Item, Body>[Name]>;

export interface Actions<Item, Body = Partial<Item>> {
  useRetrieve: (
    pk: PrimaryKey | null | undefined,
    options?: QueryActionOptions<Item>,
  ) => Action<Item>;
  useList: (...args: ListArguments<QueryActionOptions<Item[]>>) => List<Item>;
  usePaginatedList: (
    ...args: ListArguments<PaginatedListOptions<Item>>
  ) => List<Item> & PageCalls & { meta: PageMeta | null };
  useCreate: Mutation<Item, Body, 'create'>;
  useUpdate: Mutation<Item, Body, 'update'>;
  useDelete: Mutation<Item, Body, 'delete'>;
}

function useItem(
  path: string,
  pk: PrimaryKey | null | undefined,
  options?: QueryActionOptions<unknown>,
): object {
  const [reader, engine] = usePerClient((made) =>
    createReader(made, itemInput(made, path, pk, options)),
  );
  const input = itemInput(engine, path, pk, options);
  useBeforePaint(() => reader.setInput(input));
  useBound(reader);
  // The reader hears of a new key only after this render.
  const { data, error, isLoading, isPaused } = reader.preview(input);
  return { data, error, isLoading, isPaused, execute: reader.execute };
}

function settersOf({ params, set }: Lister): Setters {
  const setter =
    <Name extends keyof ListValues>(name: Name) =>
    (next: SetStateAction<ListValues[Name]>) =>
      set({ [name]: typeof next === 'function' ? next(params.get()[name]) : next });
  return {
    setFilters: setter('filters'),
    setOrdering: setter('ordering'),
    setPagination: setter('pagination'),
  };
}

function useLister(path: string, paged: boolean, args: ListArguments<object>): object {
  const input = listInput(path, paged, args);
  const [lister] = usePerClient((engine) => createLister(engine, input));
  useBeforePaint(() => lister.setInput(input));
  useBound(lister.reader);
  useSubscribed(lister.params);
  const [{ meta, ...state }, values] = lister.preview(input);
  const setters = useMemo(() => settersOf(lister), [lister]);
  const list = { ...state, ...values, ...setters, execute: lister.reader.execute };
  return paged ? { ...list, meta, ...lister.pageCalls } : list;
}

function useWriter<Args extends unknown[]>(
  path: string,
  describe: (...args: Args) => Change,
  options?: MutationActionOptions<never>,
): object {
  const [writer] = usePerClient(createWriter);
  const latest = useLatest({ path, options });
  const execute = useCallback(
    (...args: Args) => writer.run(latest.path, describe(...args), latest.options),
    [writer, latest, describe],
  );
  return { ...useBound(writer), execute };
}

/** The six hooks for the resource at `basePath`. It holds no state, so it may be called anywhere. */
export function useActions<Item, Body = Partial<Item>>(basePath: string): Actions<Item, Body> {
  type Options = MutationActionOptions<never>;
  return {
    useRetrieve: (pk?: PrimaryKey, options?: object) => useItem(basePath, pk, options),
    useList: (...args: ListArguments<object>) => useLister(basePath, false, args),
    usePaginatedList: (...args: ListArguments<object>) => useLister(basePath, true, args),
    useCreate: (options?: Options) => useWriter(basePath, changes.create, options),
    useUpdate: (options?: Options) => useWriter(basePath, changes.update, options),
    useDelete: (options?: Options) => useWriter(basePath, changes.delete, options),
  } as unknown as Actions<Item, Body>;
}
