/**
 * Marks functions as able to run in a worker. `load` makes them, and its source text is what the
 * worker is made from, so it must use nothing from outside itself.
 *
 * In this package, a file named `*.portable.ts` may use imports all the same: the build copies
 * them into its `load` (see scripts/inline-portable.js).
 */
export function portable<Functions extends object>(
  load: () => Functions,
): Functions & { source: () => Functions } {
  return { ...load(), source: load };
}
