import { LimnerError } from '../core/errors.js';
import { SCOPE } from './scope.js';

/** The error for an optional package that is not installed, or not for this platform. */
export function missingPackage(job: string, name: string, cause: unknown): LimnerError {
  return new LimnerError(
    SCOPE,
    'MISSING_DEPENDENCY',
    `${job} in Node needs ${name}; install it with: npm install ${name}`,
    { cause },
  );
}
