export { createFetcher, type FetcherCalls, idleFetchState } from './fetcher.js';
export { type FetchJob, planFetch } from './plan.js';
export type * from './types.js';
