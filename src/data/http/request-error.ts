import { LimnerError, type LimnerErrorCode } from '../../core/errors.js';

/** Why a request failed: a `RequestError`, or what `fetch`, an abort or a hook of yours threw. */
export interface FetchError extends Error {
  readonly code?: LimnerErrorCode | number;
  /** The HTTP status, if there was a reply. */
  readonly status?: number;
  /** The reply's body: parsed if it is JSON, else text, and null if it is empty. */
  readonly body?: unknown;
  readonly response?: Response;
}

/** A request that failed. Its message is short and has no prefix, since pages show it. */
export class RequestError extends LimnerError implements FetchError {
  declare readonly status?: number;
  declare readonly body?: unknown;
  declare readonly response?: Response;

  constructor(
    code: LimnerErrorCode,
    message: string,
    details?: { response?: Response; body?: unknown; cause?: unknown },
  ) {
    super('data', code, message);
    Object.assign(this, details, { message, status: details?.response?.status });
  }

  /** VueUse's `error` is a string, so templates written for it print the error itself. */
  override toString(): string {
    return this.message;
  }
}

/** Anything can be thrown, or given as the reason for an abort. */
export function toError(thrown: unknown): FetchError {
  return thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
}
