import type { OptionValues } from './option-panel.js';

/** The settings named `group.…`, without that prefix. */
export function groupOf(values: OptionValues, group: string): OptionValues {
  const entries = Object.entries(values).filter(([path]) => path.startsWith(`${group}.`));
  return Object.fromEntries(entries.map(([path, value]) => [path.slice(group.length + 1), value]));
}

/** Names each of `values` `group.…`. */
export function inGroup<Value>(
  group: string,
  values: Readonly<Record<string, Value>>,
): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [`${group}.${name}`, value]),
  );
}
