import { fold, foldVariant } from './fold.js';
import {
  allowsTypo,
  codesOf,
  matchLiterally,
  matchWithTypo,
  NONE,
  type Query,
  queryOf,
  restEnd,
} from './match.js';
import { CHUNK, inChunks, type Work } from './slices.js';

/** A match's grade is its kind, and within that the label's length, up to this. Lower is better. */
const LENGTHS = 64;
const UNMATCHED = NONE * LENGTHS;

export interface LabelIndex {
  /** Folds the labels that have not been folded yet. */
  build(): Work<void>;
  /** A test of whether the label at a position starts with `text`. */
  starting(text: string): (position: number) => boolean;
  /** The positions of the labels that match, best first. */
  rank(text: string): Work<Int32Array>;
  /** The positions of the labels that pass a test, in their own order. */
  filter(passes: (label: string) => boolean): Work<Int32Array>;
}

/** A chunk of folded labels, and after them the variants that some have. */
interface Block {
  codes: Uint16Array;
  /** Where each entry starts in `codes`, and where the last ends. */
  starts: Int32Array;
  letters: Int32Array;
  /** The position of each entry's label. */
  owners: Int32Array;
}

/** One bit for each letter that occurs. Letters may share a bit, which costs only a wasted look. */
function lettersIn(codes: Uint16Array, start = 0, end = codes.length): number {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= 1 << (codes[at] & 31);
  return bits;
}

function blockOf(rows: readonly { label: string }[], start: number, end: number): Block {
  const entries: string[] = [];
  const owners: number[] = [];
  for (let at = start; at < end; at++) {
    entries.push(fold(rows[at].label));
    owners.push(at);
  }
  for (let at = start; at < end; at++) {
    const variant = foldVariant(rows[at].label, entries[at - start]);
    if (!variant) continue;
    entries.push(variant);
    owners.push(at);
  }
  const codes = codesOf(entries.join(''));
  const starts = new Int32Array(entries.length + 1);
  const letters = new Int32Array(entries.length);
  for (let at = 0; at < entries.length; at++) {
    starts[at + 1] = starts[at] + entries[at].length;
    letters[at] = lettersIn(codes, starts[at], starts[at + 1]);
  }
  return { codes, starts, letters, owners: new Int32Array(owners) };
}

/** One search's findings. */
interface Matches {
  /** By position. */
  grades: Uint16Array;
  /** How many labels have each grade. */
  tally: Int32Array;
}

/** Lowers the grade of each label that `query` matches better than it has been matched so far. */
function gradeBlock(
  { codes, starts, letters, owners }: Block,
  query: Query,
  { grades, tally }: Matches,
): void {
  const wanted = lettersIn(query.codes);
  const label = { codes, start: 0, end: 0 };
  for (let at = 0; at < letters.length; at++) {
    // One typo explains one missing letter. Most labels lack two, and are never read.
    const missing = wanted & ~letters[at];
    if (missing & (missing - 1)) continue;
    const length = starts[at + 1] - starts[at];
    if (missing && !allowsTypo(query, length)) continue;
    label.start = starts[at];
    label.end = starts[at + 1];
    let kind = missing ? NONE : matchLiterally(label, query);
    if (kind === NONE) kind = matchWithTypo(label, query);
    const grade = kind * LENGTHS + Math.min(length, LENGTHS - 1);
    const owner = owners[at];
    if (grade >= grades[owner]) continue;
    tally[grades[owner]]--;
    tally[grade]++;
    grades[owner] = grade;
  }
}

/** A function of its own, as a loop in a new closure would start unoptimised at each key. */
function placeMatches(
  grades: Uint16Array,
  start: number,
  end: number,
  places: Int32Array,
  ranked: Int32Array,
): void {
  for (let at = start; at < end; at++)
    if (grades[at] < UNMATCHED) ranked[places[grades[at]]++] = at;
}

/** A counting sort, which orders any number of matches in one pass. */
function* sortByGrade({ grades, tally }: Matches): Work<Int32Array> {
  const places = new Int32Array(UNMATCHED + 1);
  for (let grade = 0; grade < UNMATCHED; grade++) places[grade + 1] = places[grade] + tally[grade];
  const ranked = new Int32Array(places[UNMATCHED]);
  yield* inChunks(grades.length, (start, end) => placeMatches(grades, start, end, places, ranked));
  return ranked;
}

export function createLabelIndex(rows: readonly { label: string }[]): LabelIndex {
  const count = rows.length;
  const blocks: Block[] = [];

  function blockAt(position: number): Block {
    const start = position - (position % CHUNK);
    return (blocks[start / CHUNK] ??= blockOf(rows, start, Math.min(count, start + CHUNK)));
  }

  function* filter(passes: (label: string) => boolean): Work<Int32Array> {
    const positions: number[] = [];
    yield* inChunks(count, (start, end) => {
      for (let at = start; at < end; at++) if (passes(rows[at].label)) positions.push(at);
    });
    return new Int32Array(positions);
  }

  return {
    filter,
    build: () => inChunks(count, (start) => void blockAt(start)),
    starting(text) {
      const prefix = codesOf(fold(text));
      return (position) => {
        const { codes, starts } = blockAt(position);
        const label = {
          codes,
          start: starts[position % CHUNK],
          end: starts[(position % CHUNK) + 1],
        };
        return prefix.length > 0 && restEnd(label, label.start, prefix, 0) >= 0;
      };
    },
    *rank(text) {
      const folded = fold(text);
      // Only punctuation was typed, which folding drops.
      if (!folded) return yield* filter((label) => label.includes(text.trim()));
      const variant = foldVariant(text, folded);
      const queries = (variant ? [folded, variant] : [folded]).map(queryOf);
      const matches = {
        grades: new Uint16Array(count).fill(UNMATCHED),
        tally: new Int32Array(UNMATCHED + 1),
      };
      yield* inChunks(count, (start) => {
        for (const query of queries) gradeBlock(blockAt(start), query, matches);
      });
      return yield* sortByGrade(matches);
    },
  };
}
