import { isOption, type SelectRow } from './rows.js';

/** Only the start of a long list is looked at. */
const SAMPLE = 1000;
/** The longest label need not be the widest, so the browser is given a few. */
const CANDIDATES = 12;

const found = /* @__PURE__ */ new WeakMap<readonly SelectRow[], string[]>();

/** The labels that decide how wide the control would like to be. */
export function widestLabels(rows: readonly SelectRow[] | null | undefined): string[] {
  if (!rows) return [];
  if (!found.has(rows)) {
    const labels = rows
      .slice(0, SAMPLE)
      .filter(isOption)
      .map(({ label }) => label);
    found.set(rows, labels.sort((a, b) => b.length - a.length).slice(0, CANDIDATES));
  }
  return found.get(rows)!;
}
