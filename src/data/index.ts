export { LimnerError, type LimnerErrorCode } from '../core/errors.js';
export type {
  AfterFetchContext,
  BeforeFetchContext,
  CreateFetchOptions,
  OnFetchErrorContext,
  UseFetchOptions,
} from './fetch/index.js';
export { type FetchError, RequestError } from './http/index.js';
export type { ApiFetchOptions, ApiFetchParams } from './rest/api-fetch.js';
export { createClient, resetFetcher, setupFetcher } from './rest/client.js';
export {
  callCreateActionWithDefaults,
  callDeleteActionWithDefaults,
  callListActionWithDefaults,
  callPaginatedListActionWithDefaults,
  callRetrieveActionWithDefaults,
  callUpdateActionWithDefaults,
  type MergeListActionArgsInput,
  type MergeMutationActionArgsInput,
  type MergeRetrieveActionArgsInput,
} from './rest/defaults.js';
export type {
  Client,
  ClientConfig,
  Conventions,
  Direction,
  ListParams,
  MutationActionOptions,
  Ordering,
  Page,
  PageMeta,
  PaginatedListOptions,
  PaginationParams,
  PrimaryKey,
  QueryActionOptions,
  QueryParams,
  Resource,
} from './rest/types.js';
export type { UploadOptions } from './rest/upload.js';
