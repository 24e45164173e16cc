import { fileURLToPath } from 'node:url';
import { invalid } from '../../core/errors.js';

/** A path, a `file:` URL, or the content of a file. */
export type PictureInput = string | URL | Uint8Array;

/** The input's path, or words that stand for it in errors. */
export function inputName(scope: string, input: PictureInput): string {
  if (input instanceof Uint8Array) return 'the input';
  if (typeof input === 'string') return input.startsWith('file://') ? fileURLToPath(input) : input;
  if (input instanceof URL && input.protocol === 'file:') return fileURLToPath(input);
  throw invalid(
    scope,
    'the input',
    'a path, a file: URL or a Uint8Array',
    input,
    'INVALID_ARGUMENT',
  );
}
