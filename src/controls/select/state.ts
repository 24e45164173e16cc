import type { FieldEntry } from './form-field.js';
import type { SelectSettings } from './options.js';
import type { OuterLabel } from './outer-labels.js';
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
  /** The form field's options as they first were, for a server to render. The controller writes later ones. */
  firstEntries: FieldEntry[];
  /** What the page's own `label` elements say, once the control is in the page. */
  outerLabel: OuterLabel | undefined;
}

export interface SelectActions {
  open(): void;
  close(): void;
  focus(): void;
  blur(): void;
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
  /** These three are a native select's own. */
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
}

export function isLocked({ disabled, readonly }: SelectSettings): boolean {
  return disabled || readonly;
}
