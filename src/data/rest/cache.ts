import { type Query, QueryClient, type QueryKey, QueryObserver } from '@tanstack/query-core';
import { isBrowser } from '../../core/listen.js';
import { createStore } from '../../core/store.js';
import { areRelated, type FetchError, outdateHttpCache } from '../http/index.js';
import { requestJson } from './json-request.js';
import { applyPatch, type Patch } from './patches.js';
import type { Entry, Read, Settings, Subject } from './reads.js';
import { attempt, followNetwork, retryPolicy } from './retry.js';
import { clientHeaders, type Transport } from './transport.js';

export interface Reading {
  entry?: Entry;
  error: FetchError | null;
  isLoading: boolean;
  isPaused: boolean;
}

export interface Cache {
  queryClient: QueryClient;
  /** The cached reply, with the pending optimistic writes applied. */
  peek(read: Read): Entry | undefined;
  /** Loads `read` if it is stale or `force`d, and reports now and at each change until it is stopped. */
  watch(read: Read, force: boolean, listener: (reading: Reading) => void): () => void;
  /** Shows a write. Returns a function that takes it back, and keeps `accepted` in its place. */
  propose(patch: Patch): (accepted?: Patch) => void;
  /** Outdates the replies at, above and below these folders; with none given, all of them. */
  invalidate(folders?: string[]): void;
  clear(): void;
}

const subjectOf = (query: Query): Subject => query.queryKey[2] as Subject;

/** Replaces a query's request. Its observers see one unbroken load. */
function restart(query: Query): void {
  void query.cancel({ silent: true });
  // The failure reaches the observers as state.
  query.fetch().catch(() => {});
}

export function createCache(config: Settings, send: Transport): Cache {
  const queryClient = config.queryClient ?? new QueryClient();
  const queries = queryClient.getQueryCache();
  const prefix = ['limner', config.baseUrl];
  // Pending writes lie over the cache and never in it, so one can fail without undoing another.
  const pending = createStore({ patches: [] as Patch[] });
  /** Queries whose request was sent before the last write ended. */
  const overtaken = new WeakSet<Query>();
  /** The client's headers at each query's last request. */
  const sentWith = new WeakMap<Query, string>();
  let unshared = 0;

  const ours = (): Query[] => queries.findAll({ queryKey: prefix });
  // Readers with different limits cannot wait on one query, though they still share its request.
  const keyOf = ({ subject, options: { timeout, retry } }: Read): QueryKey => [
    ...prefix,
    { ...subject, timeout, retry },
  ];

  function overlay(entry: Entry | undefined, subject: Subject): Entry | undefined {
    if (config.keepsNothing) return entry;
    return (
      entry &&
      pending
        .get()
        .patches.reduce(
          (shown, patch) => applyPatch(shown, subject, patch, config.conventions),
          entry,
        )
    );
  }

  const headersNow = (): string => JSON.stringify(clientHeaders(config));

  /** A load under way with other headers, as for the last user, must not answer a new read. */
  function isLoadingOtherwise(read: Read): boolean {
    const query = queries.find({ queryKey: keyOf(read), fetchStatus: 'fetching' });
    return !!query && sentWith.get(query) !== headersNow();
  }

  /** On a server, where a client may have been shared by mistake, that holds for replies too. */
  function isAnothers(read: Read): boolean {
    const query = isBrowser() ? undefined : queries.find({ queryKey: keyOf(read) });
    return (
      config.keepsNothing ||
      (!!query && sentWith.has(query) && sentWith.get(query) !== headersNow())
    );
  }

  function observe(read: Read): QueryObserver {
    const {
      deduplication = config.deduplication,
      staleTime = config.staleTime,
      retry = config.retry ?? 3,
      retryDelay = config.retryDelay,
    } = read.options;
    const isAlone = deduplication === false || isLoadingOtherwise(read) || isAnothers(read);
    const observer: QueryObserver = new QueryObserver(queryClient, {
      queryKey: isAlone ? [...keyOf(read), ++unshared] : keyOf(read),
      queryFn: ({ signal }): Promise<unknown> =>
        attempt(async () => {
          overtaken.delete(observer.getCurrentQuery());
          sentWith.set(observer.getCurrentQuery(), headersNow());
          return read.load((url) => requestJson(config, send, url, { signal }, read.options));
        }),
      ...retryPolicy(retry, retryDelay),
      // Left unset, these come from the query client's defaults.
      ...(staleTime !== undefined && { staleTime }),
      ...(isAlone && { gcTime: 0 }),
      ...(!config.queryClient && { refetchOnWindowFocus: false }),
    });
    return observer;
  }

  return {
    queryClient,
    peek: (read) =>
      isAnothers(read) ? undefined : overlay(queryClient.getQueryData(keyOf(read)), read.subject),

    watch(read, force, listener) {
      const unfollow = followNetwork(queryClient);
      const observer = observe(read);
      const query = observer.getCurrentQuery();
      function report(): void {
        const { data, error, fetchStatus } = observer.getCurrentQuery().state;
        const isLoading = fetchStatus !== 'idle';
        const entry = overlay(data as Entry | undefined, read.subject);
        listener({
          entry,
          error: isLoading ? null : error,
          isLoading,
          isPaused: fetchStatus === 'paused',
        });
      }
      if (force) outdateHttpCache(read.subject.url);
      if (force || (overtaken.has(query) && query.state.fetchStatus !== 'idle')) restart(query);
      const stops = [observer.subscribe(report), pending.subscribe(report), unfollow];
      report();
      return () => stops.splice(0).forEach((stop) => stop());
    },

    propose(patch) {
      pending.update({ patches: [...pending.get().patches, patch] });
      return (accepted) => {
        const settling = accepted ? ours().filter((query) => query.state.data) : [];
        // Swapped first, so that a new item is never shown both as proposed and as accepted.
        if (accepted) Object.assign(patch, accepted);
        for (const query of settling) {
          const entry = query.state.data as Entry;
          const next = applyPatch(entry, subjectOf(query), patch, config.conventions);
          if (next !== entry) queryClient.setQueryData(query.queryKey, next);
        }
        pending.update({ patches: pending.get().patches.filter((other) => other !== patch) });
      };
    },

    invalidate(folders) {
      (folders ?? [config.baseUrl]).forEach(outdateHttpCache);
      // Rows may have moved from one page to another.
      config.trails.clear();
      for (const query of ours()) {
        const { folder } = subjectOf(query);
        overtaken.add(query);
        if (folders?.every((other) => !areRelated(folder, other))) continue;
        outdateHttpCache(folder);
        if (query.isActive() && !config.reloadsNothing) restart(query);
        query.invalidate();
      }
    },

    clear() {
      for (const query of ours()) {
        // Not silently, so that whoever waits on it is told.
        void query.cancel();
        queries.remove(query);
      }
    },
  };
}
