import { LimnerError } from '../../core/errors.js';

export const SCOPE = 'svg';

/** Characters of markup, or bytes of a file. */
export const MAX_SIZE = 20e6;
export const MAX_DEPTH = 200;
/** Counted both as written and with every `<use>` expanded. */
export const MAX_ELEMENTS = 200_000;
/** Characters of ids and selectors once scoped, which makes each many times as long. */
export const MAX_SCOPING_TEXT = 10e6;
/** Characters that entities may add. */
export const MAX_ENTITY_TEXT = 5e6;

export function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit)
    throw new LimnerError(SCOPE, 'TOO_LARGE', `the SVG is past the limit of ${limit} ${what}`);
}
