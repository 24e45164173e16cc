import { fold, foldVariant } from './fold.js';
import { createMatcher, type Matcher, NONE } from './match.js';
import { inChunks, type Work } from './slices.js';

/** Within a kind of match, shorter labels come first, up to this length. */
const LENGTHS = 64;

export interface LabelIndex {
  /** Folds the labels that have not been folded yet. */
  build(): Work<void>;
  foldedLabel(position: number): string;
  /** The positions of the labels that match, best first. One ranking runs at a time. */
  rank(text: string): Work<ArrayLike<number>>;
  /** The positions of the labels that pass a test, in their own order. */
  filter(passes: (label: string) => boolean): Work<ArrayLike<number>>;
}

/** One bit for each letter that occurs. Letters may share a bit, which costs only a wasted look. */
function lettersIn(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= 1 << (text.charCodeAt(at) & 31);
  return bits;
}

/** `missing` has the query's letters that the label lacks. */
function kindOf({ literally, withTypo }: Matcher, label: string, missing: number): number {
  const kind = missing ? NONE : literally(label);
  return kind === NONE ? withTypo(label) : kind;
}

export function createLabelIndex(rows: readonly { label: string }[]): LabelIndex {
  const count = rows.length;
  let built = 0;
  // Made at their full length when first needed: growing a list of a million is itself a long task.
  let labels: string[] = [];
  let variants: (string | undefined)[] = [];
  let letters = new Int32Array();
  /** Each label's place in the order of kinds and lengths, for the ranking under way. */
  let grades = new Uint16Array();

  function build(): Work<void> {
    if (labels.length < count) {
      [labels, variants] = [new Array<string>(count), new Array<undefined>(count)];
      [letters, grades] = [new Int32Array(count), new Uint16Array(count)];
    }
    return inChunks(built < count ? count : 0, (_, end) => {
      for (; built < end; built++) {
        const { label } = rows[built];
        const folded = (labels[built] = fold(label));
        const variant = (variants[built] = foldVariant(label, folded));
        letters[built] = lettersIn(folded) | (variant ? lettersIn(variant) : 0);
      }
    });
  }

  function* filter(passes: (label: string) => boolean): Work<number[]> {
    const positions: number[] = [];
    yield* inChunks(count, (start, end) => {
      for (let at = start; at < end; at++) if (passes(rows[at].label)) positions.push(at);
    });
    return positions;
  }

  /** Lowers the grade of each label that `query` matches better than it has been matched so far. */
  function grade(query: string, start: number, end: number, matcher: Matcher): void {
    const wanted = lettersIn(query);
    for (let at = start; at < end; at++) {
      // One typo explains one missing letter. Most labels lack more, and are never read.
      const missing = wanted & ~letters[at];
      if (matcher.allowsTypo ? missing & (missing - 1) : missing) continue;
      const label = labels[at];
      const variant = variants[at];
      let kind = kindOf(matcher, label, missing);
      if (variant) kind = Math.min(kind, kindOf(matcher, variant, missing));
      grades[at] = Math.min(grades[at], kind * LENGTHS + Math.min(label.length, LENGTHS - 1));
    }
  }

  /** A counting sort, which orders any number of matches in two passes. */
  function* sortByGrade(): Work<Int32Array> {
    const unmatched = NONE * LENGTHS;
    const places = new Int32Array(unmatched + 1);
    yield* inChunks(count, (start, end) => {
      for (let at = start; at < end; at++) if (grades[at] < unmatched) places[grades[at] + 1]++;
    });
    for (let at = 1; at <= unmatched; at++) places[at] += places[at - 1];
    const ranked = new Int32Array(places[unmatched]);
    yield* inChunks(count, (start, end) => {
      for (let at = start; at < end; at++)
        if (grades[at] < unmatched) ranked[places[grades[at]]++] = at;
    });
    return ranked;
  }

  return {
    build,
    filter,
    foldedLabel: (position) => labels[position] ?? fold(rows[position].label),
    *rank(text) {
      const folded = fold(text);
      // Only punctuation was typed, which folding drops.
      if (!folded) return yield* filter((label) => label.includes(text.trim()));
      yield* build();
      grades.fill(NONE * LENGTHS);
      for (const query of [folded, foldVariant(text, folded)]) {
        if (!query) continue;
        const matcher = createMatcher(query);
        yield* inChunks(count, (start, end) => grade(query, start, end, matcher));
      }
      return yield* sortByGrade();
    },
  };
}
