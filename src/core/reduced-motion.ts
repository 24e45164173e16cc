import { choiceRule, type Rule } from './options.js';

/** `user` follows `prefers-reduced-motion`; `always` and `never` override it. */
export type ReducedMotion = 'user' | 'always' | 'never';

export const reducedMotionRule: Rule = /* @__PURE__ */ choiceRule(['user', 'always', 'never']);

const QUERY = '(prefers-reduced-motion: reduce)';

export function isMotionReduced(setting: ReducedMotion = 'user'): boolean {
  return setting === 'user' ? matchMedia(QUERY).matches : setting === 'always';
}

/** Calls `listener` when the user's preference changes. Returns a function that stops watching. */
export function watchReducedMotion(listener: () => void): () => void {
  const query = matchMedia(QUERY);
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}
