import { LimnerError } from '../core/errors.js';
import { SCOPE } from './scope.js';

export function asLimnerError(cause: unknown): LimnerError {
  return cause instanceof LimnerError
    ? cause
    : new LimnerError(SCOPE, 'WRITE_FAILED', String(cause), { cause });
}

/** Runs `work`, and turns anything it throws into an error to report. */
export async function attempt(work: () => Promise<void>): Promise<LimnerError | undefined> {
  try {
    await work();
    return undefined;
  } catch (cause) {
    return asLimnerError(cause);
  }
}
