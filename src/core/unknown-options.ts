import { quote } from './errors.js';

const warned = /* @__PURE__ */ new Set<string>();

type Check = [
  scope: string,
  owner: string,
  given: object | null | undefined,
  known: readonly string[],
];

function warn(...[scope, owner, given, known]: Check): void {
  for (const [name, value] of Object.entries(given ?? {})) {
    if (value === undefined || known.includes(name)) continue;
    const message = `[limner/${scope}] ${quote(name)} is not an option of ${owner}, and is ignored`;
    if (!warned.has(message)) console.warn(message);
    warned.add(message);
  }
}

/**
 * In development, says once of each option that nothing will act on. It is for the calls that
 * accept any object, where a refusal would stop a program that otherwise works. In a production
 * build its body is empty, so that a bundler can drop the calls and their lists of names.
 */
export function warnOfUnknown(...check: Check): void {
  try {
    if (process.env.NODE_ENV !== 'production') warn(...check);
  } catch {
    // A page without a bundler has no `process`.
    warn(...check);
  }
}
