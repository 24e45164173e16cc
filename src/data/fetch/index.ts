export { createFetcher, type FetcherCalls, idleFetchState, startingState } from './fetcher.js';
export { type FetchJob, FETCH_OPTIONS, planFetch, warnOfUnknownFields } from './plan.js';
export type * from './types.js';
