import type { PageMeta } from '../types.js';
import type { PageFacts } from './page-facts.js';

/** The size of a full page, if this reply shows it. A server may ignore or cap the size that was asked for. */
export function sizeOf(facts: PageFacts, page: number, askedSize: number): number | undefined {
  const { rows, count, pages, hasNext } = facts;
  const isFull =
    hasNext ?? (pages !== undefined ? page < pages : page === 1 && rows.length < (count ?? 0));
  if (isFull && rows.length) return rows.length;
  if (facts.size) return facts.size;
  if (count === undefined) return page === 1 || rows.length === askedSize ? askedSize : undefined;
  const fitsAsked =
    rows.length === Math.max(0, Math.min(askedSize, count - (page - 1) * askedSize));
  return fitsAsked ? askedSize : undefined;
}

/** The totals of a list, from what is known of one of its pages. */
export function metaOf(facts: PageFacts, page: number, size: number): PageMeta {
  const { rows, count, hasNext } = facts;
  const counted = count === undefined ? undefined : Math.ceil(count / size);
  if (!rows.length && !hasNext && page > 1) {
    // Past the end.
    const pages = Math.max(1, Math.min(page - 1, facts.pages ?? counted ?? page));
    return count === undefined
      ? { count: 0, pages, page, isEstimate: true }
      : { count, pages, page };
  }
  const pages =
    facts.pages ?? (hasNext === false ? page : Math.max(hasNext ? page + 1 : page, counted ?? 1));
  if (count !== undefined) return { count, pages, page };
  const seen = (page - 1) * size + rows.length;
  if (page >= pages) return { count: seen, pages, page };
  return { count: Math.max(seen, (pages - 1) * size) + 1, pages, page, isEstimate: true };
}
