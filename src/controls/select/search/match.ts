/** The kinds of match, best first. */
export const [EXACT, PREFIX, WORD, WORDS, INSIDE, TYPO, TYPO_PREFIX, TYPO_WORD, NONE] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];

/** Below these lengths, a typo would match nearly anything: as a whole label, and as a part of one. */
const MIN_TYPO_LENGTH = 3;
const MIN_PARTIAL_TYPO_LENGTH = 4;

export type Range = [start: number, end: number];

const SPACE = 32;

/** A folded query as UTF-16 codes, with those of its words if it has several. */
export interface Query {
  codes: Uint16Array;
  words: Uint16Array[];
}

/** The part of `codes` from `start` to `end`. Labels lie end to end in one array, where they are read far faster than as strings. */
export interface Label {
  codes: Uint16Array;
  start: number;
  end: number;
}

export function codesOf(text: string): Uint16Array {
  const codes = new Uint16Array(text.length);
  for (let at = 0; at < text.length; at++) codes[at] = text.charCodeAt(at);
  return codes;
}

export function queryOf(folded: string): Query {
  return {
    codes: codesOf(folded),
    words: folded.includes(' ') ? folded.split(' ').map(codesOf) : [],
  };
}

/** Whether a label of this length may match the query with a typo. */
export function allowsTypo({ codes: { length } }: Query, labelLength: number): boolean {
  if (length < MIN_TYPO_LENGTH || labelLength < length - 1) return false;
  return length >= MIN_PARTIAL_TYPO_LENGTH || labelLength <= length + 1;
}

/** Where `query`, from its code `from` on, ends in the label if it goes on from `at`. Otherwise -1. */
export function restEnd(
  { codes, end }: Label,
  at: number,
  query: Uint16Array,
  from: number,
): number {
  if (at + query.length - from > end) return -1;
  for (; from < query.length; from++, at++) if (codes[at] !== query[from]) return -1;
  return at;
}

/** Where `query` first starts a word of the label, or else where it first occurs at all. Otherwise -1. */
function find(label: Label, query: Uint16Array): number {
  const { codes, start } = label;
  const first = query[0];
  let inside = -1;
  for (let at = start, last = label.end - query.length; at <= last; at++) {
    if (codes[at] !== first || restEnd(label, at + 1, query, 1) < 0) continue;
    if (startsWord(label, at)) return at;
    if (inside < 0) inside = at;
  }
  return inside;
}

function startsWord({ codes, start }: Label, at: number): boolean {
  return at === start || (at > start && codes[at - 1] === SPACE);
}

/** How the label matches letter for letter. `ranges` is filled with where. This runs for every label, and so allocates nothing. */
export function matchLiterally(label: Label, { codes, words }: Query, ranges?: Range[]): number {
  const at = find(label, codes);
  if (startsWord(label, at)) {
    ranges?.push([at, at + codes.length]);
    return at > label.start ? WORD : at + codes.length === label.end ? EXACT : PREFIX;
  }
  let found = 0;
  while (found < words.length && startsWord(label, find(label, words[found]))) found++;
  if (found && found === words.length) {
    if (ranges)
      for (const word of words) ranges.push([find(label, word), find(label, word) + word.length]);
    return WORDS;
  }
  if (at < 0) return NONE;
  ranges?.push([at, at + codes.length]);
  return INSIDE;
}

/** A single edit can always be made at the first difference, so there are only four to try. */
function typoEnd(label: Label, at: number, query: Uint16Array): number {
  const { codes, end } = label;
  let from = 0;
  for (; from < query.length && at < end && codes[at] === query[from]; from++) at++;
  const swapped =
    at + 1 < end &&
    from + 1 < query.length &&
    codes[at] === query[from + 1] &&
    codes[at + 1] === query[from];
  return Math.max(
    restEnd(label, at + 1, query, from + 1),
    restEnd(label, at + 1, query, from),
    restEnd(label, at, query, from + 1),
    swapped ? restEnd(label, at + 2, query, from + 2) : -1,
  );
}

/** How the label matches with one letter wrong, missing, extra or swapped. */
export function matchWithTypo(label: Label, query: Query, ranges?: Range[]): number {
  const { codes } = query;
  if (!allowsTypo(query, label.end - label.start)) return NONE;
  const text = label.codes;
  const first = codes[0];
  const second = codes[1];
  for (let at = label.start, last = label.end - codes.length + 1; at <= last; at++) {
    if (at > label.start && text[at - 1] !== SPACE) continue;
    // Whatever the typo, one of the word's first two letters is one of the query's.
    const mayMatch =
      text[at] === first ||
      text[at] === second ||
      text[at + 1] === first ||
      text[at + 1] === second;
    const end = mayMatch ? typoEnd(label, at, codes) : -1;
    if (end < 0) continue;
    const kind = at > label.start ? TYPO_WORD : end === label.end ? TYPO : TYPO_PREFIX;
    if (kind !== TYPO && codes.length < MIN_PARTIAL_TYPO_LENGTH) return NONE;
    ranges?.push([at, end]);
    return kind;
  }
  return NONE;
}
