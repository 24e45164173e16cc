import { fold, foldedSpans } from './fold.js';
import { createMatcher, NONE, type Range } from './match.js';

export interface LabelPart {
  text: string;
  matched: boolean;
}

/** Cuts a label into the parts that match `text` and those that do not. */
export function markMatches(label: string, text: string): LabelPart[] {
  const query = fold(text);
  const ranges: Range[] = [];
  if (query) {
    const matcher = createMatcher(query);
    const folded = fold(label);
    if (matcher.literally(folded, ranges) === NONE) matcher.withTypo(folded, ranges);
  }
  const spans = ranges.length ? foldedSpans(label) : [];
  const parts: LabelPart[] = [];
  let done = 0;
  function cut(end: number, matched: boolean): void {
    if (end <= done) return;
    parts.push({ text: label.slice(done, end), matched });
    done = end;
  }
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    cut(spans[start][0], false);
    cut(spans[end - 1][1], true);
  }
  cut(label.length, false);
  return parts;
}
