/** Puts `url` under `base`, with one slash between and `base`'s query kept, unless it is absolute. */
export function joinUrl(base: string | undefined, url: string): string {
  if (!base || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  const [root, query] = base.split(/\?(.*)/);
  const joined = `${root.replace(/\/$/, '')}/${url.replace(/^\//, '')}`;
  return query ? joined.replace(/\?|(?=#)|$/, (mark) => `?${query}${mark && '&'}`) : joined;
}
