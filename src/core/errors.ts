import { printable } from './printable.js';

/** Why something failed. Codes are stable; messages are for people and may be reworded. */
export type LimnerErrorCode =
  | 'INVALID_OPTION'
  | 'INVALID_ARGUMENT'
  | 'NO_PICTURE'
  | 'LOAD_FAILED'
  | 'CROSS_ORIGIN'
  | 'NOT_AN_IMAGE'
  | 'DAMAGED_IMAGE'
  | 'UNSUPPORTED_FORMAT'
  | 'TILE_TOO_LARGE'
  | 'TOO_LARGE'
  | 'PAINT_FAILED'
  | 'MISSING_GLYPH'
  | 'INVALID_RECIPE'
  | 'NEWER_VERSION'
  | 'OUTSIDE_FOLDER'
  | 'WRITE_FAILED'
  | 'MISSING_DEPENDENCY'
  | 'HTTP_ERROR'
  | 'NETWORK_ERROR'
  | 'BAD_RESPONSE'
  | 'TIMEOUT'
  | 'ABORTED'
  | 'NO_CLIENT';

/** Every error that Limner raises on purpose. */
export class LimnerError extends Error {
  override readonly name = 'LimnerError';
  readonly code: LimnerErrorCode;

  constructor(scope: string, code: LimnerErrorCode, message: string, options?: ErrorOptions) {
    super(`[limner/${scope}] ${printable(message)}`, options);
    this.code = code;
  }
}

const MAX_QUOTED_LENGTH = 120;

/** Shows a received value in a message, so that `"6"` and `6` can be told apart. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    return `"${value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value}"`;
  }
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

/** The error for a wrong value: what it was meant for, what is allowed, and what came. */
export function invalid(
  scope: string,
  name: string,
  allowed: string,
  value: unknown,
  code: LimnerErrorCode = 'INVALID_OPTION',
): LimnerError {
  return new LimnerError(scope, code, `${name} must be ${allowed}, got ${quote(value)}`);
}
