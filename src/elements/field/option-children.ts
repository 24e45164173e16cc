import type { SelectRow } from '../../controls/select/rows.js';

/** What an element's `option` and `optgroup` children say. */
export interface OptionChildren {
  /** Undefined if it has no such children. */
  rows?: SelectRow[];
  /** The words of a first option with no value, which is how HTML writes a placeholder. */
  placeholder?: string;
  values: Set<unknown>;
  selected: string[];
}

export function readOptionChildren(element: Element): OptionChildren {
  const found: OptionChildren = { values: new Set(), selected: [] };
  let lastGroup: Element | null = null;
  for (const option of element.querySelectorAll('option')) {
    const { value, selected, dataset } = option;
    const label = option.label || option.text;
    const group = option.closest('optgroup');
    const isFirst = !found.rows;
    found.rows ??= [];
    if (isFirst && !value && !group) {
      found.placeholder = label;
      continue;
    }
    if (selected) found.selected.push(value);
    found.values.add(value);
    if (option.hidden || group?.hidden) continue;
    // After a group, an empty heading keeps a loose option from seeming to belong to it.
    if (group !== lastGroup) found.rows.push({ kind: 'label', label: group?.label ?? '' });
    lastGroup = group;
    const disabled = option.disabled || group?.disabled;
    found.rows.push({ value, label, disabled, subtitle: dataset.subtitle });
  }
  return found;
}
