import { abortable } from '../../core/abort.js';
import { RequestError } from './request-error.js';

/** Runs `work` until one of `signals` aborts or `timeout` ms pass, even if it ignores its signal. */
export async function withDeadline<Result>(
  signals: (AbortSignal | null | undefined)[],
  timeout: number | null | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const limit = new AbortController();
  const signal = AbortSignal.any([limit.signal, ...signals.filter((given) => !!given)]);
  signal.throwIfAborted();
  const expire = (): void => limit.abort(new RequestError('TIMEOUT', `No reply in ${timeout} ms`));
  // A timer of more than 31 bits would fire at once.
  const timer = timeout && timeout < 2 ** 31 ? setTimeout(expire, timeout) : undefined;
  try {
    return await abortable(work(signal), signal);
  } finally {
    clearTimeout(timer);
  }
}
