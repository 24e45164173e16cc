import type { SelectSettings } from './options.js';
import { isOption, type SelectOption, type SelectRow, type SelectValue } from './rows.js';

/** Forms and URLs hold numbers as text, so `'7'` stands for 7 where no option is `'7'`, and the reverse. */
function twinOf(value: SelectValue): SelectValue {
  if (typeof value === 'number') return String(value);
  return String(Number(value)) === value ? Number(value) : value;
}

export interface OptionFinder {
  find(
    values: SelectValue[],
    shown: readonly SelectRow[],
    settings: SelectSettings,
  ): SelectOption[];
  /** Takes an option that is in hand, so that no list need be searched for it. */
  remember(option: SelectOption): void;
}

/** Finds the options of values, and remembers them, so that a label outlives the list it came in. */
export function createOptionFinder(): OptionFinder {
  const known = new Map<SelectValue, SelectOption>();
  /** The values that the present `options` have been searched for. */
  let searched = new Set<SelectValue>();
  let searchedIn: SelectSettings['options'];

  function search(rows: readonly SelectRow[], values: SelectValue[]): void {
    const missing = new Set(values);
    const twins = new Map(values.map((value) => [twinOf(value), value]));
    for (let at = 0; missing.size && at < rows.length; at++) {
      const row = rows[at];
      if (!isOption(row)) continue;
      if (missing.delete(row.value)) known.set(row.value, row);
      else if (twins.has(row.value) && missing.has(twins.get(row.value)!))
        known.set(twins.get(row.value)!, row);
    }
  }

  return {
    remember(option) {
      known.set(option.value, option);
      searched.add(option.value);
    },
    find(values, shown, { options, loadMore, filterFn, messages }) {
      if (options !== searchedIn) [searched, searchedIn] = [new Set(), options];
      if (loadMore || filterFn) search(shown, values);
      search(
        options ?? [],
        values.filter((value) => !searched.has(value)),
      );
      for (const value of values) searched.add(value);
      return values.flatMap(
        (value) =>
          known.get(value) ??
          // Forms write "nothing" as `''`. Any other value with no option gets a stand-in, so that it is still submitted and can be removed.
          (value === ''
            ? []
            : { value, label: options || loadMore ? `${value}` : messages.loading }),
      );
    },
  };
}
