import { useEffect, useRef, useState } from 'react';
import { createStore } from '../../core/store.js';
import {
  createFetcher,
  type CreateFetchOptions,
  type FetcherCalls,
  type FetchJob,
  type FetchShape,
  type FetchState,
  idleFetchState,
  planFetch,
  startingState,
  type UseFetchOptions,
} from '../../data/fetch/index.js';
import { current, fingerprint } from '../../data/http/index.js';
import { useLatest, useSubscribed } from '../use-store.js';

export interface UseFetchReturn<Data> extends FetchState<Data>, FetcherCalls {}

type UseFetch = <Data = unknown>(
  url: string,
  init?: RequestInit & UseFetchOptions<Data> & FetchShape,
  options?: UseFetchOptions<Data> & FetchShape,
) => UseFetchReturn<Data>;

export function usePlannedFetch<Data>(plan: () => FetchJob): UseFetchReturn<Data> {
  const job = plan();
  const immediate = job.immediate !== false;
  const latest = useLatest({ plan });
  const [store] = useState(() => createStore({ ...idleFetchState(job), isFetching: immediate }));
  const [{ calls, setActive }] = useState(() => createFetcher(() => latest.plan(), store.update));

  // Compared by value, so that an inline payload is no change.
  const subject = current(job.refetch) ? fingerprint([job.url, current(job.payload)]) : undefined;
  const sent = useRef({ subject, due: immediate });
  const [begun, setBegun] = useState({ subject, url: job.url });
  useEffect(() => {
    let mounted = true;
    const due = sent.current.due || (subject !== undefined && subject !== sent.current.subject);
    sent.current = { subject, due };
    // A moment later, so that StrictMode's trial mount sends nothing.
    queueMicrotask(() => {
      if (!mounted) return;
      sent.current.due = false;
      if (due) void calls.execute();
      const { url } = latest.plan();
      setBegun((last) => (last.subject === subject ? last : { subject, url }));
    });
    return () => void (mounted = false);
  }, [subject, calls, latest]);

  useEffect(() => {
    setActive(true);
    return () => setActive(false);
  }, [setActive]);

  const state = useSubscribed(store);
  // The request for a new URL begins only after this render, which must not show the old reply as its own.
  const isDue = subject !== undefined && subject !== begun.subject;
  return {
    ...state,
    ...(isDue && startingState(job, begun.url)),
    ...calls,
  } as UseFetchReturn<Data>;
}

/** Makes a `useFetch` with a base URL and defaults. */
export function createFetch(config: CreateFetchOptions = {}): UseFetch {
  return function useFetch(url, init, options) {
    return usePlannedFetch(() => planFetch(config, url, init, options));
  };
}

/** A request as state. */
export const useFetch: UseFetch = /* @__PURE__ */ createFetch();
