import { abortable } from '../../core/abort.js';
import { absolute } from '../http/index.js';

export interface Sharing<Result> {
  /** Joins the work under `key`, or starts it. It is aborted when its last caller has gone. */
  join(
    key: string,
    signal: AbortSignal,
    start: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result>;
  /** Keeps later callers from joining what is now under way. */
  close(): void;
}

export function createSharing<Result>(): Sharing<Result> {
  const open = new Map<
    string,
    { result: Promise<Result>; stop: AbortController; callers: number }
  >();
  return {
    async join(key, signal, start) {
      const stop = new AbortController();
      const shared = open.get(key) ?? { result: start(stop.signal), stop, callers: 0 };
      const forget = (): boolean => open.get(key) === shared && open.delete(key);
      open.set(key, shared);
      shared.callers++;
      try {
        return await abortable(shared.result.finally(forget), signal);
      } finally {
        const leave = (): void => {
          if (--shared.callers) return;
          forget();
          if (signal.aborted) shared.stop.abort();
        };
        // A caller that starts over aborts first. One task's grace lets it rejoin; a timeout gets none.
        if ((signal.reason as Error | undefined)?.name === 'AbortError') setTimeout(leave);
        else leave();
      }
    },
    close: () => open.clear(),
  };
}

/** The same text for identical requests, or undefined for a body that cannot be compared. */
export function requestKey(url: string, init: RequestInit): string | undefined {
  const { method, body, credentials, cache, mode, redirect } = init;
  if (body && typeof body !== 'string') return undefined;
  const target = absolute(url);
  target.searchParams.sort();
  target.hash = '';
  return JSON.stringify([
    method,
    target,
    [...new Headers(init.headers)],
    body,
    credentials,
    cache,
    mode,
    redirect,
  ]);
}
