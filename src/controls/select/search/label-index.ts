import { fold } from './fold.js';
import { createMatcher, NONE } from './match.js';

/** Within a kind of match, shorter labels come first, up to this length. */
const LENGTHS = 64;

export interface LabelIndex {
  /** Indexes `count` more labels ahead of need. Returns whether any are left. */
  prepare(count: number): boolean;
  foldedLabel(position: number): string;
  /** The positions of the labels that match, best first. */
  rank(text: string): number[];
}

/** One bit for each letter that occurs. Letters may share a bit, which costs only a wasted look. */
function lettersIn(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= 1 << (text.charCodeAt(at) & 31);
  return bits;
}

export function createLabelIndex(rows: readonly { label: string }[]): LabelIndex {
  const labels: string[] = [];
  const letters = new Int32Array(rows.length);

  function prepare(count: number): boolean {
    const end = Math.min(letters.length, labels.length + count);
    for (let at = labels.length; at < end; at++) {
      labels.push(fold(rows[at].label));
      letters[at] = lettersIn(labels[at]);
    }
    return end < letters.length;
  }

  return {
    prepare,
    foldedLabel: (position) => labels[position] ?? fold(rows[position].label),
    rank(text) {
      const query = fold(text);
      const ranked: number[] = [];
      if (!query) {
        // Only punctuation was typed, which folding drops.
        rows.forEach(({ label }, at) => label.includes(text.trim()) && ranked.push(at));
        return ranked;
      }
      prepare(Infinity);
      const { literally, withTypo } = createMatcher(query);
      const wanted = lettersIn(query);
      // Buckets rank any number of matches in one pass, where a sort would not.
      const buckets: number[][] = [];
      for (let at = 0; at < labels.length; at++) {
        // One typo explains one missing letter. Most labels lack two, and are never read.
        const missing = wanted & ~letters[at];
        if (missing & (missing - 1)) continue;
        const label = labels[at];
        let kind = missing ? NONE : literally(label);
        if (kind === NONE) kind = withTypo(label);
        if (kind !== NONE)
          (buckets[kind * LENGTHS + Math.min(label.length, LENGTHS - 1)] ??= []).push(at);
      }
      buckets.forEach((bucket) => bucket.forEach((at) => ranked.push(at)));
      return ranked;
    },
  };
}
