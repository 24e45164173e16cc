import { fold, foldedSpans, foldVariant } from './fold.js';
import { codesOf, matchLiterally, matchWithTypo, NONE, queryOf, type Range } from './match.js';

export interface LabelPart {
  text: string;
  matched: boolean;
}

function spellingsOf(text: string): string[] {
  const folded = fold(text);
  return [folded, foldVariant(text, folded) ?? ''].filter(Boolean);
}

/** Where the best match lies, among the spellings of both. */
function bestMatch(label: string, text: string): { ranges: Range[]; isVariant: boolean } {
  let best = { kind: NONE, ranges: [] as Range[], isVariant: false };
  for (const query of spellingsOf(text).map(queryOf)) {
    spellingsOf(label).forEach((spelling, at) => {
      const ranges: Range[] = [];
      const whole = { codes: codesOf(spelling), start: 0, end: spelling.length };
      let kind = matchLiterally(whole, query, ranges);
      if (kind === NONE) kind = matchWithTypo(whole, query, ranges);
      if (kind < best.kind) best = { kind, ranges, isVariant: at > 0 };
    });
  }
  return best;
}

/** Cuts a label into the parts that match `text` and those that do not. */
export function markMatches(label: string, text: string): LabelPart[] {
  const { ranges, isVariant } = bestMatch(label, text);
  const spans = ranges.length ? foldedSpans(label, isVariant) : [];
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
