/** Resolves a URL as `fetch` would. A server has no page, so there any origin will do. */
export function absolute(url: string): URL {
  return new URL(
    url,
    globalThis.document?.baseURI ?? globalThis.location?.href ?? 'http://localhost',
  );
}

/** One spelling for a URL's path, in which a prefix is an ancestor. */
export function folderOf(url: string): string {
  return url.replace(/\/?([?#].*)?$/s, '/');
}

/** Whether one folder is the other, or lies in it. */
export function areRelated(one: string, other: string): boolean {
  return one.startsWith(other) || other.startsWith(one);
}
