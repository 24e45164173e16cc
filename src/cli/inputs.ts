import { fstatSync } from 'node:fs';
import { LimnerError } from '../core/errors.js';
import { identityOf, readStream } from '../node/files.js';

export function usageError(message: string): LimnerError {
  return new LimnerError('cli', 'INVALID_ARGUMENT', message);
}

/** Puts the content of standard input in the place of `-`. */
export async function readInputs(paths: string[]): Promise<(string | Uint8Array)[]> {
  if (!paths.includes('-')) return paths;
  if (process.stdin.isTTY) throw usageError('- reads from standard input, but nothing is piped in');
  const bytes = await readStream(process.stdin, 'standard input');
  return paths.map((path) => (path === '-' ? bytes : path));
}

/** The identity of the file on standard input, if that is among the inputs. */
export function pipedIdentity(inputs: readonly unknown[]): string | undefined {
  return inputs.some((input) => input instanceof Uint8Array)
    ? identityOf(fstatSync(0, { bigint: true }))
    : undefined;
}
