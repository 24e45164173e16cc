/** The kinds of match, best first. */
export const [EXACT, PREFIX, WORD, WORDS, INSIDE, TYPO, TYPO_PREFIX, TYPO_WORD, NONE] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];

/** Below these lengths, a typo would match nearly anything: as a whole label, and as a part of one. */
const MIN_TYPO_LENGTH = 3;
const MIN_PARTIAL_TYPO_LENGTH = 4;

export type Range = [start: number, end: number];

export interface Matcher {
  /** Whether the query is long enough for `withTypo` to find anything. */
  allowsTypo: boolean;
  /** How `label` matches letter for letter. `ranges` is filled with where. */
  literally(label: string, ranges?: Range[]): number;
  /** How `label` matches with one letter wrong, missing, extra or swapped. */
  withTypo(label: string, ranges?: Range[]): number;
}

/** Compares one folded query with folded labels. It runs for every label, and so allocates nothing. */
export function createMatcher(query: string): Matcher {
  const { length } = query;
  const words = query.split(' ');
  const spaced = words.map((word) => ` ${word}`);
  const spacedQuery = ` ${query}`;

  const wordAt = (label: string, word: number): number =>
    label.startsWith(words[word]) ? 0 : label.indexOf(spaced[word]) + 1 || -1;

  /** Where the rest of the query ends in `label`, if it goes on from `at`. Otherwise -1. */
  function restEnd(label: string, at: number, from: number): number {
    if (at + length - from > label.length) return -1;
    for (; from < length; from++, at++)
      if (label.charCodeAt(at) !== query.charCodeAt(from)) return -1;
    return at;
  }

  /** A single edit can always be made at the first difference, so there are only four to try. */
  function typoEnd(label: string, at: number): number {
    let from = 0;
    for (
      ;
      from < length && at < label.length && label.charCodeAt(at) === query.charCodeAt(from);
      from++
    )
      at++;
    const swapped = label[at] === query[from + 1] && label[at + 1] === query[from];
    return Math.max(
      restEnd(label, at + 1, from + 1),
      restEnd(label, at + 1, from),
      restEnd(label, at, from + 1),
      swapped ? restEnd(label, at + 2, from + 2) : -1,
    );
  }

  return {
    allowsTypo: length >= MIN_TYPO_LENGTH,
    literally(label, ranges) {
      const at = label.indexOf(query);
      const start = at > 0 ? label.indexOf(spacedQuery) + 1 : at;
      if (at === 0 || start > 0) {
        ranges?.push([start, start + length]);
        return at ? WORD : label.length === length ? EXACT : PREFIX;
      }
      let found = 0;
      while (words.length > 1 && found < words.length && wordAt(label, found) >= 0) found++;
      if (found === words.length) {
        ranges?.push(
          ...words.map((word, index): Range => [
            wordAt(label, index),
            wordAt(label, index) + word.length,
          ]),
        );
        return WORDS;
      }
      if (at < 0) return NONE;
      ranges?.push([at, at + length]);
      return INSIDE;
    },
    withTypo(label, ranges) {
      if (length < MIN_TYPO_LENGTH) return NONE;
      for (
        let start = 0;
        start >= 0 && start + length - 1 <= label.length;
        start = label.indexOf(' ', start) + 1 || -1
      ) {
        const end = typoEnd(label, start);
        if (end < 0) continue;
        const kind = start ? TYPO_WORD : end === label.length ? TYPO : TYPO_PREFIX;
        if (kind !== TYPO && length < MIN_PARTIAL_TYPO_LENGTH) return NONE;
        ranges?.push([start, end]);
        return kind;
      }
      return NONE;
    },
  };
}
