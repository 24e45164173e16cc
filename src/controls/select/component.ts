import type { SelectActions } from './state.js';

/** What a ref to `<Select>` or `<Typeahead>` holds. */
export type SelectHandle = Pick<SelectActions, 'open' | 'close' | 'focus' | 'clear'>;

export function selectHandle({ open, close, focus, clear }: SelectActions): SelectHandle {
  return { open, close, focus, clear };
}
