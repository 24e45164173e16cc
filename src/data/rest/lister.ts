import { createStore, type Store } from '../../core/store.js';
import { fingerprint } from '../http/index.js';
import type { Reading } from './cache.js';
import type { Engine } from './client.js';
import {
  changedFields,
  currentParams,
  givenParams,
  type ListArguments,
  reorder,
  splitListArguments,
} from './params.js';
import { createReader, type Reader, type ReaderInput, type ReaderState } from './reader.js';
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
  /** What `setInput` would lead to. It changes nothing, so a render may ask. */
  preview(input: ListInput): [state: ReaderState, values: ListValues];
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

/** The parameters after `changes`. A part that stays the same stays the same object. */
function valuesAfter(
  before: ListValues,
  changes: Partial<ListValues>,
  paged: boolean,
  rewinds = false,
): ListValues {
  const next = currentParams({ ...before, ...changes }, paged);
  rewinds ||= Object.keys(changedFields(before.filters, next.filters)).length > 0;
  // A page that comes with the filter, as from a link, is meant.
  if (rewinds && next.pagination.page && next.pagination.page === before.pagination.page)
    next.pagination.page = 1;
  return { ...before, ...changedFields(before, next) };
}

export function createLister(engine: Engine, input: ListInput): Lister {
  const params = createStore(input.values);
  /** The page that the list has stepped back to from one that was gone. */
  let fallback: number | undefined;
  const describe = ({ path, options, paged }: ListInput, values: ListValues): ReaderInput => ({
    read: listRead(engine.config, path, values, options, paged),
    options,
  });
  const goTo = (page: number): void => set({ pagination: { ...params.get().pagination, page } });
  const reader = createReader(engine, describe(input, input.values), findDetour);

  function findDetour({ entry, error }: Reading): (() => void) | undefined {
    const { page = 1 } = params.get().pagination;
    // With no automatic loads, the parameters may be ahead of this answer.
    if (!input.paged || input.options.autoUpdate === false) return undefined;
    const meta = error ? undefined : entry?.meta;
    // A page that was there and now is not has lost its last item.
    const guess = entry && page !== fallback ? page - 1 : 1;
    let target = page;
    if (error?.status === 404) target = guess;
    else if (meta && meta.page > meta.pages)
      target = meta.isEstimate ? guess : Math.min(page - 1, meta.pages);
    else if (meta && meta.page > 0) target = meta.page;
    target = Math.max(1, target);
    if (target !== page) return () => goTo((fallback = target));
    fallback = undefined;
    return undefined;
  }

  function apply(values: ListValues): void {
    reader.setInput(describe(input, values));
    params.update(values);
  }

  function set(changes: Partial<ListValues>): void {
    apply(valuesAfter(params.get(), changes, input.paged));
  }

  function valuesFor({
    values: { filters, ordering, pagination },
    paged,
    path,
  }: ListInput): ListValues {
    const [old, live] = [input.values, params.get()];
    const changes = {
      filters: { ...live.filters, ...changedFields(old.filters, filters) },
      ordering: fingerprint(ordering) === fingerprint(old.ordering) ? live.ordering : ordering,
      pagination: { ...live.pagination, ...changedFields(old.pagination, pagination) },
    };
    return valuesAfter(live, changes, paged, path !== input.path);
  }

  return {
    reader,
    params,
    set,
    setInput(next) {
      const values = valuesFor(next);
      input = next;
      apply(values);
    },
    preview(next) {
      const values = valuesFor(next);
      return [reader.preview(describe(next, values)), values];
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
