import type { SelectSettings } from './options.js';
import type { SelectOption, SelectValue } from './rows.js';
import type { Results } from './source.js';
import type { VirtualListState } from './virtual-list.js';

export interface SelectState extends Results {
  /** The options in effect, with their defaults. */
  settings: SelectSettings;
  open: boolean;
  /** What is typed. */
  text: string;
  /** The highlighted row's index in `list.rows`, or -1. */
  active: number;
  selected: SelectOption[];
  /** The rows to render. */
  view: VirtualListState;
}

export interface SelectActions {
  open(): void;
  close(): void;
  focus(): void;
  /** Opens the list, filtered by `text`. */
  search(text: string): void;
  /** Highlights a row, and scrolls to it unless `reveal` is false. */
  highlight(index: number, reveal?: boolean): void;
  /** Chooses a row. With `multiple`, a chosen one is removed. */
  choose(index: number): void;
  remove(value: SelectValue): void;
  clear(): void;
  /** Repeats a `filterFn` or `loadMore` that failed. */
  retry(): void;
}

export function isLocked({ disabled, readonly }: SelectSettings): boolean {
  return disabled || readonly;
}
