import { invalid } from '../core/errors.js';

/** An element, or the first match for a selector, in `near` and then in its document or shadow root. */
export function findElement(
  scope: string,
  name: string,
  given: Element | string,
  near: Element = document.documentElement,
): Element {
  let found: Element | null | undefined;
  try {
    found =
      typeof given === 'string'
        ? (near.querySelector(given) ?? (near.getRootNode() as Document).querySelector(given))
        : given;
  } catch {
    // Not a selector.
  }
  if (found?.nodeType === 1) return found;
  throw invalid(
    scope,
    name,
    'an element, or a selector that matches one',
    given,
    name === 'pen' ? 'INVALID_OPTION' : 'INVALID_ARGUMENT',
  );
}
