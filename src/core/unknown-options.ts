import { quote } from './errors.js';

const warned = /* @__PURE__ */ new Set<string>();

function isProduction(): boolean {
  try {
    return process.env.NODE_ENV === 'production';
  } catch {
    // A page without a bundler has no `process`.
    return false;
  }
}

/**
 * In development, says once of each option that nothing will act on. It is for the calls that
 * accept any object, where a refusal would stop a program that otherwise works.
 */
export function warnOfUnknown(
  scope: string,
  owner: string,
  given: object | null | undefined,
  known: readonly string[],
): void {
  if (isProduction()) return;
  for (const [name, value] of Object.entries(given ?? {})) {
    if (value === undefined || known.includes(name)) continue;
    const message = `[limner/${scope}] ${quote(name)} is not an option of ${owner}, and is ignored`;
    if (!warned.has(message)) console.warn(message);
    warned.add(message);
  }
}
