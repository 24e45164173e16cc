import { createStore, type Store } from '../../core/store.js';
import { fingerprint } from '../http/index.js';
import type { Engine } from './client.js';
import {
  changedFields,
  currentParams,
  givenParams,
  type ListArguments,
  reorder,
  splitListArguments,
} from './params.js';
import { createReader, type Reader, type ReaderInput } from './reader.js';
import { listRead } from './reads.js';
import type { ListValues, PageCalls, PaginatedListOptions } from './types.js';

export interface ListInput {
  path: string;
  /** Whether pagination is sent even if none is given. */
  paged: boolean;
  values: ListValues;
  options: PaginatedListOptions<unknown>;
}

export interface Lister {
  reader: Reader;
  /** The live parameters. They start as the arguments, and follow both them and `set`. */
  params: Store<ListValues>;
  /** Replaces the parts that are named. */
  set(changes: Partial<ListValues>): void;
  /** Takes a hook's arguments, and applies only what differs from the last ones. */
  setInput(input: ListInput): void;
  pageCalls: PageCalls;
}

export function listInput(
  path: string,
  paged: boolean,
  args: ListArguments<PaginatedListOptions<unknown>>,
): ListInput {
  const [params, options] = splitListArguments(...args);
  return { path, paged, values: givenParams(params, paged), options };
}

export function createLister(engine: Engine, input: ListInput): Lister {
  const params = createStore(input.values);
  const describe = (values: ListValues): ReaderInput => ({
    read: listRead(engine.config, input.path, values, input.options),
    options: input.options,
  });
  const goTo = (page: number): void => set({ pagination: { ...params.get().pagination, page } });

  const reader = createReader(engine, describe(input.values), ({ entry, error }) => {
    const { page = 1 } = params.get().pagination;
    // With no automatic loads, the parameters may be ahead of this answer.
    if (!entry || !input.paged || input.options.autoUpdate === false) return;
    // A page that was there and now is not has lost its last item.
    if (error?.status === 404 && page > 1) goTo(page - 1);
    else if (!error && entry.meta!.page > 0 && entry.meta!.page !== page) goTo(entry.meta!.page);
  });

  function set(changes: Partial<ListValues>, rewinds = false): void {
    const before = params.get();
    const next = currentParams({ ...before, ...changes }, input.paged);
    rewinds ||= Object.keys(changedFields(before.filters, next.filters)).length > 0;
    // A page that comes with the filter, as from a link, is meant.
    if (rewinds && next.pagination.page && next.pagination.page === before.pagination.page)
      next.pagination.page = 1;
    const description = describe(next);
    const differing = Object.entries(next).filter(
      ([name, part]) => fingerprint(part) !== fingerprint(before[name as keyof ListValues]),
    );
    reader.setInput(description);
    params.update(Object.fromEntries(differing));
  }

  return {
    reader,
    params,
    set: (changes) => set(changes),
    setInput(next) {
      const { values: old, path } = input;
      const live = params.get();
      input = next;
      const { filters, ordering, pagination } = next.values;
      set(
        {
          filters: { ...live.filters, ...changedFields(old.filters, filters) },
          ordering: fingerprint(ordering) === fingerprint(old.ordering) ? live.ordering : ordering,
          pagination: { ...live.pagination, ...changedFields(old.pagination, pagination) },
        },
        next.path !== path,
      );
    },
    pageCalls: {
      handlePageChange: goTo,
      handleOrderingChange: ({ field }, direction) =>
        set({
          ordering: reorder(
            params.get().ordering,
            field,
            direction,
            input.options.enableSingleOrdering,
          ),
        }),
    },
  };
}
