import { withQuery } from '../urls.js';
import type { PageFacts } from './page-facts.js';

/** Our URL with a link's query laid over its own. Some servers leave the filters out of their links. */
export function withLink(url: string, link: URLSearchParams): string {
  return withQuery(
    url,
    Object.fromEntries([...link.keys()].map((name) => [name, link.getAll(name)])),
  );
}

/** Whether the server has taken no notice of our `page`, and answered with its first. */
export function ignoresPage({ next, hasPrevious, page }: PageFacts, asked: number): boolean {
  if (!next || hasPrevious || (page === asked && asked > 1)) return false;
  return next.get('page') !== String(asked + 1);
}

/** If the first page's link counts pages or rows, a function that gives any page's URL. A cursor does neither. */
export function numberingOf(
  { next, rows }: PageFacts,
  firstUrl: string,
): ((page: number) => string) | undefined {
  for (const [name, value] of next ?? []) {
    const countsPages = name === 'page[number]' && value === '2';
    const countsRows = /^(offset|skip|page\[offset])$/.test(name) && value === String(rows.length);
    if (!countsPages && !countsRows) continue;
    const second = withLink(firstUrl, next!);
    return (page) => withQuery(second, { [name]: countsPages ? page : (page - 1) * Number(value) });
  }
  return undefined;
}
