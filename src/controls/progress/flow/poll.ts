import { abortable } from '../../../core/abort.js';
import { MAX_TIMEOUT } from '../../../core/clock.js';
import { retryAfter } from '../../../core/retry-after.js';
import { trackDefaults, type TrackFlowOptions } from './options.js';

/** Where a source of updates sends what it gets. */
export interface FlowSink {
  reply(reply: unknown): void;
  fail(cause: unknown): void;
}

function address({ baseUrl = '', url, flowId }: TrackFlowOptions): string {
  const id = encodeURIComponent(String(flowId));
  return (
    url?.replaceAll('{flowId}', id) ??
    `${baseUrl.replace(/\/$/, '')}/api/bikiran-engine/runs/${id}/progress`
  );
}

/**
 * Asks for replies one at a time, until the returned function is called; after that, `sink` hears
 * nothing. A hidden tab asks nothing, and catches up when it is shown.
 */
export function poll(getOptions: () => TrackFlowOptions, sink: FlowSink): () => void {
  const page = globalThis.document as Document | undefined;
  let timer: ReturnType<typeof setTimeout>;
  let attempt: AbortController | undefined;
  let isDue = false;
  let isStopped = false;

  async function ask(): Promise<void> {
    const options = getOptions();
    const { fetcher, flowId, timeout = trackDefaults.timeout } = options;
    const { signal } = (attempt = new AbortController());
    let askedWait = 0;

    async function request(): Promise<unknown> {
      const answer = await (fetcher
        ? fetcher(String(flowId), { signal })
        : fetch(address(options), { signal, cache: 'no-store' }));
      if (!(answer instanceof Response)) return answer;
      askedWait = retryAfter(answer.headers) ?? 0;
      if (!answer.ok) throw new Error(`the server answered ${answer.status}`);
      return answer.json();
    }

    timer = setTimeout(() => attempt?.abort(new Error(`no reply in ${timeout} ms`)), timeout);
    // A fetcher may ignore the signal, so its promise is not trusted to settle.
    const [outcome] = await Promise.allSettled([abortable(request(), signal)]);
    if (isStopped) return;
    clearTimeout(timer);
    // Releases a body that was not read.
    attempt.abort();
    wait(Math.max(askedWait, getOptions().interval ?? trackDefaults.interval));
    if (outcome.status === 'fulfilled') sink.reply(outcome.value);
    else sink.fail(outcome.reason);
  }

  function askIfDue(): void {
    if (!isDue || page?.hidden) return;
    isDue = false;
    void ask();
  }

  function wait(ms: number): void {
    timer = setTimeout(
      () => {
        isDue = true;
        askIfDue();
      },
      Math.min(ms, MAX_TIMEOUT),
    );
  }

  page?.addEventListener('visibilitychange', askIfDue);
  // Not at once, so that StrictMode's trial run sends nothing.
  wait(0);
  return () => {
    isStopped = true;
    clearTimeout(timer);
    attempt?.abort();
    page?.removeEventListener('visibilitychange', askIfDue);
  };
}
