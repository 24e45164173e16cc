import type { SelectChoice, SelectSettings } from './options.js';
import { isOption, type SelectOption, type SelectRow, type SelectValue } from './rows.js';

export function valuesOf(choice: SelectChoice | undefined, multiple: boolean): SelectValue[] {
  const values = [...new Set([choice ?? []].flat())];
  return multiple ? values : values.slice(0, 1);
}

type OptionFinder = (
  values: SelectValue[],
  shown: readonly SelectRow[],
  settings: SelectSettings,
) => SelectOption[];

/** Finds the options of values, and remembers them, so that a label outlives the list it came in. */
export function createOptionFinder(): OptionFinder {
  const known = new Map<SelectValue, SelectOption>();
  return (values, shown, { options, loadMore, messages }) => {
    const missing = new Set(values);
    for (const rows of [options ?? [], shown]) {
      for (let at = 0; missing.size && at < rows.length; at++) {
        const row = rows[at];
        if (isOption(row) && missing.delete(row.value)) known.set(row.value, row);
      }
    }
    // A value with no option gets a stand-in, so that it is still submitted and can be removed.
    return values.map(
      (value) =>
        known.get(value) ?? { value, label: options || loadMore ? `${value}` : messages.loading },
    );
  };
}
