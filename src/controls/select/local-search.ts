import { isChoosable, narrow, type RowList } from './rows.js';
import type { LabelIndex } from './search/label-index.js';
import type { Work } from './search/slices.js';

/** The rows that match `text`, and the index among them of the best one that can be chosen, or -1. */
export function* searchList(
  whole: RowList,
  index: LabelIndex,
  text: string,
  isFuzzy: boolean,
): Work<[list: RowList, best: number]> {
  const { rows } = whole;
  if (!text) return [whole, rows.findIndex(isChoosable)];
  const lower = text.toLowerCase();
  const positions = yield* isFuzzy
    ? index.rank(text)
    : index.filter((label) => label.toLowerCase().includes(lower));
  const list = yield* narrow(whole, positions);
  for (let at = 0; at < positions.length; at++)
    if (isChoosable(rows[positions[at]])) return [list, list.rows.indexOf(rows[positions[at]])];
  return [list, -1];
}
