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

/** Characters of an attribute that holds no path data, picture or styles. */
export const MAX_VALUE_LENGTH = 1e6;
const MAX_MARKS = 2e6;

/** What a character costs to read, in marks. Letters, digits and spaces are passed over in bulk. */
const COSTS: [characters: string, cost: number][] = [
  ['<&;({*', 1],
  ['"\'>[', 0.5],
  ['\r\n\t', 0.25],
];

/**
 * Each tag, attribute, reference and declaration takes time and memory, however short it is. Their
 * marks are counted before any of them is read.
 */
export function checkMarks(markup: string): void {
  let marks = 0;
  for (const [characters, cost] of COSTS)
    for (const character of characters)
      for (let at = -1; (at = markup.indexOf(character, at + 1)) >= 0;)
        checkLimit((marks += cost), MAX_MARKS, 'marks of syntax');
}

export function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit)
    throw new LimnerError(SCOPE, 'TOO_LARGE', `the SVG is past the limit of ${limit} ${what}`);
}
