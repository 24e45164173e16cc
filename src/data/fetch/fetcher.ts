import { abortable } from '../../core/abort.js';
import {
  checkRedirectedPost,
  current,
  encodeBody,
  type FetchError,
  folderOf,
  isRead,
  readReply,
  runHooks,
  sendFresh,
  toError,
  withDeadline,
} from '../http/index.js';
import { isEvent } from '../is-event.js';
import type { FetchJob } from './plan.js';
import type { BeforeFetchContext, Execute, FetchState } from './types.js';

type Listen<Value> = (listener: (value: Value) => unknown) => { off(): void };

export interface FetcherCalls {
  /** Sends the request, in place of any that is in flight. */
  execute: Execute;
  abort: (reason?: unknown) => void;
  onFetchResponse: Listen<Response>;
  onFetchError: Listen<FetchError>;
  onFetchFinally: Listen<null>;
}

export interface Fetcher {
  calls: FetcherCalls;
  /** Says whether anyone is looking. If not, a read is dropped, and a write finishes unheard. */
  setActive(active: boolean): void;
}

interface Outcome {
  response?: Response;
  error?: FetchError;
}

export function idleFetchState(job: FetchJob): FetchState<unknown> {
  return {
    data: job.initialData ?? null,
    error: null,
    statusCode: null,
    response: null,
    isFetching: false,
    isFinished: false,
    aborted: false,
    canAbort: false,
  };
}

function createEvent<Value>(): [listen: Listen<Value>, emit: (value: Value) => void] {
  const listeners = new Set<(value: Value) => unknown>();
  return [
    (listener) => {
      listeners.add(listener);
      return { off: () => void listeners.delete(listener) };
    },
    (value) => [...listeners].forEach((listener) => listener(value)),
  ];
}

/**
 * How a request to the job's URL begins, after one to `last`. Another path is another thing, so its data
 * goes at once. Under another query it stays until the reply comes, as a list keeps its rows.
 */
export function startingState(job: FetchJob, last = job.url): Partial<FetchState<unknown>> {
  return {
    ...(folderOf(job.url) !== folderOf(last) && { data: job.initialData ?? null, response: null }),
    isFetching: true,
    canAbort: true,
    isFinished: false,
    aborted: false,
    error: null,
    statusCode: null,
  };
}

/** Runs one request at a time. `plan` is read at each execution, and `write` gets changes of state. */
export function createFetcher(
  plan: () => FetchJob,
  write: (changes: Partial<FetchState<unknown>>) => void,
): Fetcher {
  const [onFetchResponse, emitResponse] = createEvent<Response>();
  const [onFetchError, emitError] = createEvent<FetchError>();
  const [onFetchFinally, emitFinally] = createEvent<null>();
  let active = true;
  /** Whether a read has begun, and has not been reported as finished. */
  let reading = false;
  let flight: AbortController | undefined;
  let latest: Promise<Outcome>;
  /** Where `data` came from. */
  let dataUrl: string | undefined;

  async function run(job: FetchJob): Promise<Outcome> {
    const { url, init, method = 'GET', payload, payloadType, type = 'text', timeout } = job;
    const send = job.fetch ?? fetch;
    const isElsewhere = (dataUrl ?? url) !== url;
    flight?.abort();
    reading = isRead(method);
    const own = (flight = new AbortController());
    const isWanted = (): boolean => flight === own && (active || !isRead(method));
    const isHeard = (): boolean => flight === own && active;
    const report: typeof write = (changes) => isHeard() && write(changes);
    function finish(changes: Partial<FetchState<unknown>>): void {
      if (isHeard()) [reading, dataUrl] = [false, url];
      report({
        ...(isElsewhere && !('data' in changes) && { data: job.initialData ?? null }),
        ...changes,
        isFetching: false,
        canAbort: false,
        isFinished: true,
      });
    }
    const outcome: Outcome = {};
    let cancelled = false;
    let response = null as Response | null;
    const context: BeforeFetchContext = {
      url,
      options: { headers: {} },
      cancel: () => (cancelled = true),
    };

    report(startingState(job, dataUrl));
    try {
      context.options = encodeBody(
        { ...init, method: method.toUpperCase() },
        current(payload),
        payloadType,
      );
      await abortable(runHooks(job.hooks('beforeFetch'), context), own.signal);
      if (cancelled || !isWanted()) {
        finish({});
        return outcome;
      }
      const signals = [own.signal, context.options.signal];
      const data = await withDeadline(signals, timeout, async (signal) => {
        const request = { ...encodeBody(context.options, null), signal };
        const reply = await (job.readBody
          ? send(context.url, request)
          : sendFresh(send, context.url, request));
        signal.throwIfAborted();
        response = reply;
        report({ response, statusCode: response.status });
        if (job.readBody) return job.readBody(response, type, request);
        await checkRedirectedPost(send, context.url, request, response);
        return readReply(response, type);
      });
      const after = { data, response, context, execute };
      await abortable(runHooks(job.hooks('afterFetch'), after), own.signal);
      outcome.response = response!;
      finish({ data: after.data });
    } catch (thrown) {
      if (!isWanted()) return outcome;
      const error = (outcome.error = toError(thrown));
      const failure = { error, data: error.body ?? null, response, context, execute };
      const aborted =
        own.signal.aborted || !!context.options.signal?.aborted || error.code === 'TIMEOUT';
      await runHooks(job.hooks('onFetchError'), failure).catch(
        (fault) => (failure.error = outcome.error = toError(fault)),
      );
      const data = job.updateDataOnError ? failure.data : (job.initialData ?? null);
      const losesData = job.updateDataOnError || response?.ok === false;
      finish({ ...(losesData && { data }), error: failure.error, aborted });
    }
    if (isHeard()) {
      if (outcome.error) emitError(outcome.error);
      else emitResponse(response!);
      emitFinally(null);
    }
    return outcome;
  }

  async function execute(throwOnFailed?: boolean): Promise<Response | null> {
    latest = run(plan());
    // A superseded call ends as its successor does, so a retry made by a hook is what the caller sees.
    let awaited, outcome;
    do outcome = await (awaited = latest);
    while (awaited !== latest);
    // As an event handler, this gets an event.
    if (outcome.error && throwOnFailed === true) throw outcome.error;
    return outcome.response ?? null;
  }

  return {
    calls: {
      execute,
      abort: (reason) => flight?.abort(isEvent(reason) ? undefined : reason),
      onFetchResponse,
      onFetchError,
      onFetchFinally,
    },
    setActive(next) {
      // React may show again what it hid, and the dropped read is then still wanted.
      const resumes = next && !active && reading;
      active = next;
      if (resumes) void execute();
      if (!active && reading) flight?.abort();
    },
  };
}
