import { absolute, fingerprint, RequestError } from '../../http/index.js';
import type { JsonReply } from '../json-request.js';
import type { Page } from '../types.js';
import { withQuery } from '../urls.js';
import { type PageFacts, readPageFacts } from './page-facts.js';
import { metaOf, sizeOf } from './page-meta.js';

export type Get = (url: string) => Promise<JsonReply>;

/** What has been learnt of one list, so that turning a page takes one request. */
interface Trail {
  /** The size of a full page. */
  size?: number;
  /** Set where the server goes by links and not by page numbers: each page's URL, as far as is known. */
  urls?: string[];
}

/** By the URL of each list's first page. */
export type Trails = Map<string, Trail>;

export interface PageRequest {
  page: number;
  pageSize: number;
  dataKey: string;
  urlOf(page: number): string;
  /** Whether the request names a page. */
  isPaged: boolean;
  /** Whether the caller gets `meta`, which must then be right. */
  showsMeta: boolean;
  /** Whether the user has said how this server names a page. */
  hasOwnParams: boolean;
}

const MAX_TRAILS = 50;
/** The most links that are followed to reach one page. */
const MAX_STEPS = 100;

type Answer = PageFacts & JsonReply;

function unknownPaging(reason: string, { response, body }: JsonReply): RequestError {
  const message = `${reason}. This back end needs conventions of its own`;
  return new RequestError('BAD_RESPONSE', message, { response, body });
}

function trailOf(trails: Trails, key: string): Trail {
  const trail = trails.get(key) ?? {};
  trails.delete(key);
  trails.set(key, trail);
  if (trails.size > MAX_TRAILS) trails.delete(trails.keys().next().value!);
  return trail;
}

/** Whether the link onward names the next page in a way that our own URL for it does not. */
function goesByLinks(
  { next, hasPrevious, page: stated }: PageFacts,
  page: number,
  nextUrl: string,
): boolean {
  if (!next || hasPrevious || (stated === page && page > 1)) return false;
  const ours = absolute(nextUrl).searchParams.get('page');
  return next.get('page') !== ours;
}

function withLink(url: string, link: URLSearchParams): string {
  return withQuery(
    url,
    Object.fromEntries([...link.keys()].map((name) => [name, link.getAll(name)])),
  );
}

/** Loads one page of a list, whichever way its server counts, and works out the totals. */
export async function loadPage(
  get: Get,
  trails: Trails,
  request: PageRequest,
): Promise<Page<unknown>> {
  const { page: asked, pageSize, dataKey, urlOf, isPaged, showsMeta, hasOwnParams } = request;
  const trail = isPaged ? trailOf(trails, urlOf(1)) : {};

  async function ask(url: string): Promise<Answer> {
    const reply = await get(url);
    return { ...reply, ...readPageFacts(reply, dataKey) };
  }

  function finish(facts: PageFacts, page: number): Page<unknown> {
    const size = sizeOf(facts, page, pageSize);
    if (facts.hasNext || page === 1) trail.size = size;
    return { data: facts.rows, meta: metaOf(facts, page, trail.size ?? size ?? pageSize) };
  }

  /** Follows the links from page `from`, whose answer is at hand, to the page that was asked for or else the last. */
  async function walk(urls: string[], from: number, first: Answer): Promise<Page<unknown>> {
    if (asked - from > MAX_STEPS && first.next)
      throw unknownPaging(`Page ${asked} is more than ${MAX_STEPS} links away`, first);
    for (let [page, answer] = [from, first]; ; answer = await ask(urls[page++])) {
      const loaded = finish(answer, page);
      if (!answer.next) return loaded;
      const url = withLink(urls[0], answer.next);
      if (urls.slice(0, page).includes(url))
        throw unknownPaging('The link to the next page leads back', answer);
      if (urls[page] !== url) urls.splice(page, Infinity, url);
      if (page === asked) return loaded;
    }
  }

  /** For a reply that says nothing of pages: another page shows whether it is the whole list. */
  async function checkWhole(answer: Answer): Promise<Page<unknown>> {
    const { rows } = answer;
    if (!rows.length) return finish(answer, asked);
    const whole = { data: rows, meta: { count: rows.length, pages: 1, page: 1 } };
    const mayBePart = asked > 1 ? rows.length <= pageSize : rows.length === pageSize;
    if (!showsMeta || !mayBePart) return whole;
    const other = await ask(urlOf(asked > 1 ? 1 : 2)).catch((error: RequestError) => {
      if (error.status !== 404) throw error;
    });
    if (!other?.rows.length || fingerprint(other.rows) === fingerprint(rows)) return whole;
    throw unknownPaging('The reply is one page, but gives no total and no link', answer);
  }

  if (trail.urls) {
    const from = Math.min(asked, trail.urls.length);
    return walk(trail.urls, from, await ask(trail.urls[from - 1]));
  }
  const answer = await ask(urlOf(asked));
  const { rows, count, pages, hasNext, hasPrevious, offset, next } = answer;
  if (!isPaged) return finish(answer, answer.page ?? 1);
  if (!hasOwnParams && goesByLinks(answer, asked, urlOf(asked + 1))) {
    // The server has ignored our page number, so this is its first page.
    return walk((trail.urls = [urlOf(1)]), 1, answer);
  }
  if (count === undefined && pages === undefined && hasNext === undefined)
    return checkWhole(answer);
  const isOnlyPage =
    hasNext === false &&
    hasPrevious === false &&
    rows.length > 0 &&
    rows.length === (count ?? rows.length);
  if (isOnlyPage) return finish(answer, 1);
  const page = answer.page ?? asked;
  const hasOnlyCursor =
    hasNext && !next && (count ?? pages ?? answer.page) === undefined && !hasOwnParams;
  if (
    (offset === 0 && page > 1 && rows.length > 0) ||
    (hasOnlyCursor && page > 1 && fingerprint((await ask(urlOf(1))).rows) === fingerprint(rows))
  )
    throw unknownPaging('The server has ignored the page that was asked for', answer);
  const needsSize =
    showsMeta && rows.length > 0 && (count === undefined || (pages ?? hasNext) === undefined);
  if (needsSize && !(trail.size ?? sizeOf(answer, page, pageSize))) finish(await ask(urlOf(1)), 1);
  return finish(answer, page);
}
