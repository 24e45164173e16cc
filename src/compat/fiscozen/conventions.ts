import { invalid } from '../../core/errors.js';
import type { Conventions } from '../../data/index.js';

/** How Fiscozen writes a URL. */
export const conventions: Partial<Conventions> = {
  // In the order given, and an array as one value with commas.
  query: (params) =>
    Object.entries(params).map(([name, value]) => [
      name,
      Array.isArray(value) || value instanceof Date ? String(value) : (value as string),
    ]),

  // As it is, so that a key such as `7/avatar` is a path.
  segment(pk) {
    // A browser drops tabs and line breaks from a URL, and takes a backslash for a slash.
    const path = String(pk).replace(/[\t\n\r]/g, '');
    if (/(^|[/\\])(\.|%2e){1,2}([/\\?#]|\s*$)/i.test(path))
      throw invalid('data', 'pk', 'a path without "." or ".."', pk, 'INVALID_ARGUMENT');
    return path;
  },
};
