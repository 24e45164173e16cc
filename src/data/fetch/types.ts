import type { FetchError, Live, ReplyType } from '../http/index.js';

export interface FetchState<Data> {
  data: Data | null;
  error: FetchError | null;
  statusCode: number | null;
  /** The last reply, with its body unread. */
  response: Response | null;
  isFetching: boolean;
  isFinished: boolean;
  /** Whether the last request was aborted or timed out. */
  aborted: boolean;
  canAbort: boolean;
}

/** Resolves to the response, or to null on a failure. With `throwOnFailed`, a failure rejects. */
export type Execute = (throwOnFailed?: boolean) => Promise<Response | null>;

/** Its headers come as a plain object, and may be replaced by any form. */
interface PlainInit extends Omit<RequestInit, 'headers'> {
  get headers(): Record<string, string>;
  set headers(headers: HeadersInit | undefined);
}

export interface BeforeFetchContext {
  url: string;
  get options(): PlainInit;
  set options(options: RequestInit);
  /** Stops this request from being sent. */
  cancel: () => void;
}

export interface AfterFetchContext<Data = unknown> {
  data: Data | null;
  response: Response;
  context: BeforeFetchContext;
  execute: Execute;
}

export interface OnFetchErrorContext<Data = unknown> {
  error: FetchError | null;
  data: Data | null;
  response: Response | null;
  context: BeforeFetchContext;
  execute: Execute;
}

/** A hook changes its context in place, or returns the parts to change. */
type Changes<Context> = Partial<Context> | void | Promise<Partial<Context> | void>;

export interface UseFetchOptions<Data = unknown> {
  /** Stands in for the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Whether to send the request at once. Default: true. */
  immediate?: boolean;
  /** Whether to send it again when the URL or the payload changes. Default: false. */
  refetch?: Live<boolean>;
  /** `data` before the first reply, and after an error status. Default: null. */
  initialData?: Data | null;
  /** The most ms for the request and its body. Default: 0, for no limit. */
  timeoutMs?: number | null;
  /** Another name for `timeoutMs`. */
  timeout?: number | null;
  /** Whether a failure's body, or what `onFetchError` makes of it, becomes `data`. Default: false. */
  updateDataOnError?: boolean;
  beforeFetch?(
    context: BeforeFetchContext,
  ): Changes<Omit<BeforeFetchContext, 'options'> & { options: RequestInit }>;
  afterFetch?(
    context: AfterFetchContext<Data>,
  ): Changes<Omit<AfterFetchContext<Data>, 'response'> & { response: Response | null }>;
  onFetchError?(context: OnFetchErrorContext<Data>): Changes<OnFetchErrorContext<Data>>;
}

/** What Vue says by chaining, and React by options. */
export interface FetchShape {
  /** Default: `GET`. */
  method?: string;
  /** The body. Objects and arrays are sent as JSON. */
  payload?: unknown;
  /** `json`, `text` or a media type. */
  payloadType?: string;
  /** How to read the reply. Default: `text`. */
  type?: ReplyType;
}

export interface CreateFetchOptions {
  /** Goes before every URL that is not absolute. */
  baseUrl?: Live<string>;
  options?: UseFetchOptions;
  fetchOptions?: RequestInit;
  /** Whether a call's hooks run after these ones or in their place. Default: `chain`. */
  combination?: 'chain' | 'overwrite';
}
