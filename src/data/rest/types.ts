import type { QueryClient } from '@tanstack/query-core';
import type { UseFetchOptions } from '../fetch/index.js';
import type { FetchError, Live } from '../http/index.js';

export type PrimaryKey = string | number;
export type Scalar = string | number | bigint | boolean | Date | null | undefined;
/** `undefined` is left out, null is sent as `null`, and an array repeats its key. */
export type QueryParams = Record<string, Scalar | readonly Scalar[]>;
export type Direction = 'asc' | 'desc' | 'none';
export type Ordering = Partial<Record<string, Direction>>[];

export interface PaginationParams {
  /** From 1. Default: 1. */
  page?: number;
  /** Default: 50. */
  pageSize?: number;
}

export interface PageMeta {
  count: number;
  pages: number;
  page: number;
  /** Set where the server gives no total. `count` and `pages` are then the least that they can be. */
  isEstimate?: true;
}

export interface Page<Item> {
  data: Item[];
  meta: PageMeta;
}

type LiveFields<Fields> = Live<{ [Name in keyof Fields]: Live<Fields[Name]> }>;
export type LiveQueryParams = LiveFields<QueryParams>;

export interface ListParams {
  filters?: LiveQueryParams;
  ordering?: Live<Ordering>;
  pagination?: LiveFields<PaginationParams>;
}

/** A list's parameters as they stand. */
export interface ListValues {
  filters: QueryParams;
  ordering: Ordering;
  pagination: PaginationParams;
}

/** How a back end spells things. The defaults are Django REST Framework's. */
export interface Conventions {
  filters(filters: QueryParams): QueryParams;
  ordering(ordering: Ordering): QueryParams;
  pagination(pagination: Required<PaginationParams>): QueryParams;
  /** Finds the items and their totals in the reply to a list request. */
  page(
    body: unknown,
    asked: Required<PaginationParams> & { dataKey: string; response: Response },
  ): Page<unknown>;
  /** The names and values of a query, in order. Default: sorted by name, with a pair for each item of an array. */
  query?(params: QueryParams): [name: string, value: Scalar][];
  /** A primary key as it is written in a path. Default: URL-encoded. */
  segment?(pk: PrimaryKey): string;
  /** An item's primary key, for optimistic updates. Default: its `id`. */
  primaryKey(item: Record<string, unknown>): unknown;
}

/** Set for a client, and overridden for a request. */
export interface RequestOptions {
  /** Whether identical requests in flight share one. Default: reads do; a write only if it asks. */
  deduplication?: boolean;
  /** True adds a slash to the path, and false strips it. Default: as written. */
  trailingSlash?: boolean | null;
  /** The most ms for one attempt and its body. Default: null, for no limit. */
  timeoutMs?: number | null;
  /** Another name for `timeoutMs`. */
  timeout?: number | null;
  /** Further attempts after a network error, a 5xx or a 429. Default: 3; for a write 0, unless it asks. */
  retry?: number;
  /** The ms before the first retry, doubled for each later one. Default: 500. */
  retryDelayMs?: number;
  /** Another name for `retryDelayMs`. */
  retryDelay?: number;
}

export interface ReadOptions extends RequestOptions {
  /** For how many ms a cached reply is used without asking again. Default: 0. */
  staleTimeMs?: number;
  /** Another name for `staleTimeMs`. */
  staleTime?: number;
}

export interface ClientConfig extends ReadOptions {
  /** Goes before every path that is not an absolute URL. */
  baseUrl: string;
  /** Merged into every request, and read anew for each. */
  fetchOptions?: Live<Omit<RequestInit, 'headers'> & { headers?: Live<HeadersInit> }>;
  /** Stands in for the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Logs each request's method, path and status; never a header, a query or a body. */
  debug?: boolean;
  /** The ms between a change of parameters and its request. Default: 100. */
  autoUpdateDebounceDelayMs?: number;
  /** Another name for `autoUpdateDebounceDelayMs`. */
  autoUpdateDebounceDelay?: number;
  csrf?: {
    /** Default: false. */
    enabled?: boolean;
    /** Default: `csrf_token`. */
    cookieName?: string;
    /** Default: `X-CSRF-Token`. */
    headerName?: string;
  };
  /** Returns the init to send, or null to abort. */
  requestInterceptor?: (
    url: string,
    init: RequestInit,
  ) => RequestInit | null | Promise<RequestInit | null>;
  /** Returns the response to use. */
  responseInterceptor?: (
    response: Response,
    url: string,
    init: RequestInit,
  ) => Response | Promise<Response>;
  /** `useFetch`'s options. Its three hooks, `fetch` and `timeout` apply to every request, and the rest to `useApiFetch`. */
  options?: UseFetchOptions;
  /** Whether the hooks given to `useApiFetch` run after those in `options` or in their place. Default: `chain`. */
  combination?: 'chain' | 'overwrite';
  conventions?: Partial<Conventions>;
  /** The app's own cache, so that its devtools and defaults apply. */
  queryClient?: QueryClient;
}

export interface QueryActionOptions<Data> extends ReadOptions {
  /** Whether to load at once. Default: true. */
  onMount?: boolean;
  /** Whether to load when the parameters change. Default: true. */
  autoUpdate?: boolean;
  /** `data` until there is a reply for the first key or parameters. Default: null. */
  initialData?: Data | null;
  /** Whether `execute` rejects on a failure. Default: false. */
  throwOnError?: boolean;
}

export interface PaginatedListOptions<Item> extends QueryActionOptions<Item[]> {
  /** Where the reply keeps its items. Default: `results`. */
  dataKey?: string;
  /** Whether `handleOrderingChange` replaces the other fields. Default: false. */
  enableSingleOrdering?: boolean;
}

export interface WriteOptions<Item = unknown> extends RequestOptions {
  /** Shows the write before the server agrees. A function makes the item to show from the body. */
  optimistic?: boolean | ((body: Partial<Item>) => Partial<Item>);
  /** The paths of other resources that this write outdates. */
  invalidates?: readonly string[];
}

export interface MutationActionOptions<Item = unknown> extends WriteOptions<Item> {
  /** Whether `execute` rejects on a failure. Default: false. */
  throwOnError?: boolean;
}

export interface UpdateOptions {
  /** PATCH if true, and PUT if false. Default: true. */
  partialUpdate?: boolean;
}

export interface ActionState<Data> {
  data: Data | null;
  error: FetchError | null;
  /** Whether a request is under way. Cached `data` may be showing meanwhile. */
  isLoading: boolean;
  /** Whether that request is waiting for the network to come back. */
  isPaused: boolean;
}

/** Each resolves to the reply, or to null on a failure. */
export interface WriteCalls<Item, Body = Partial<Item>> {
  create: (body: Body | FormData) => Promise<Item | null>;
  update: (pk: PrimaryKey, body: Body | FormData, options?: UpdateOptions) => Promise<Item | null>;
  delete: (pk: PrimaryKey) => Promise<Item | null>;
}

export interface PageCalls {
  handlePageChange: (page: number) => void;
  handleOrderingChange: (column: { field: string }, direction: Direction) => void;
}

interface Abortable {
  signal?: AbortSignal;
}

/** A collection with no framework. Every method rejects on a failure. */
export interface Resource<Item, Body = Partial<Item>> {
  list(params?: ListParams, options?: ReadOptions & Abortable): Promise<Item[]>;
  paginatedList(
    params?: ListParams,
    options?: ReadOptions & Abortable & { dataKey?: string },
  ): Promise<Page<Item>>;
  retrieve(pk: PrimaryKey, options?: ReadOptions & Abortable): Promise<Item>;
  create(body: Body | FormData, options?: WriteOptions<Item> & Abortable): Promise<Item>;
  update(
    pk: PrimaryKey,
    body: Body | FormData,
    options?: WriteOptions<Item> & UpdateOptions & Abortable,
  ): Promise<Item>;
  delete(pk: PrimaryKey, options?: WriteOptions<Item> & Abortable): Promise<void>;
}

export interface Client {
  readonly queryClient: QueryClient;
  resource<Item, Body = Partial<Item>>(path: string): Resource<Item, Body>;
  /** Marks a resource's replies as stale, or all of them, and reloads those that are showing. */
  invalidate(path?: string | Pick<Event, 'type'>): void;
  /** Aborts its requests, drops its waiting writes and forgets its replies. */
  destroy(): void;
}
