/**
 * Later headers replace earlier ones, whatever their form or case. The result is a plain object with
 * names as they were written, because hooks spread it and assign to it.
 */
export function mergeHeaders(...sources: (HeadersInit | undefined)[]): Record<string, string> {
  const merged = new Map<string, [name: string, value: string]>();
  for (const source of sources) {
    const entries =
      source && Symbol.iterator in source
        ? new Headers(source)
        : Object.entries<string>(source ?? {});
    for (const [name, value] of entries) merged.set(name.toLowerCase(), [name, value]);
  }
  return Object.fromEntries([...merged.values()].filter(([, value]) => value !== undefined));
}
