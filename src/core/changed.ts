/** Returns a function that tells whether its values differ from those of its last call. The first call's do. */
export function createChangeCheck(): (...values: unknown[]) => boolean {
  let last: string | undefined;
  return (...values) => {
    const next = JSON.stringify(values);
    const hasChanged = next !== last;
    last = next;
    return hasChanged;
  };
}
