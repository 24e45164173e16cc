import { invalid } from '../../core/errors.js';
import type { ClientConfig } from './types.js';

const AMOUNTS = ['timeout', 'retry', 'retryDelay', 'staleTime', 'autoUpdateDebounceDelay'] as const;
const FUNCTIONS = ['fetch', 'requestInterceptor', 'responseInterceptor'] as const;

/** Checks a client's config, or the part of it that a request overrides. */
export function checkOptions(options: Partial<ClientConfig>): void {
  for (const name of AMOUNTS) {
    const value = options[name] ?? 0;
    if (typeof value !== 'number' || !(value >= 0))
      throw invalid('data', name, 'a number, 0 or more', value);
  }
  for (const name of FUNCTIONS) {
    const value = options[name];
    if (value && typeof value !== 'function') throw invalid('data', name, 'a function', value);
  }
}

export function checkText(name: string, value: unknown): string {
  if (typeof value !== 'string') throw invalid('data', name, 'a string', value);
  return value;
}
