import { fingerprint, RequestError } from '../../http/index.js';
import type { JsonReply } from '../json-request.js';
import type { Page } from '../types.js';
import { ignoresPage, numberingOf, withLink } from './links.js';
import { type PageFacts, readPageFacts } from './page-facts.js';
import { metaOf, sizeOf } from './page-meta.js';

export type Get = (url: string) => Promise<JsonReply>;

/** What has been learnt of one list, so that turning a page takes one request. */
interface Trail {
  /** The size of a full page. */
  size?: number;
  /** Set where the server's links number the pages in a way of their own. */
  urlOf?: (page: number) => string;
  /** Set where they hold cursors: each page's URL, as far as is known. */
  cursors?: string[];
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
/** The most cursors that are followed to reach one page. */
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

const haveSameRows = (one: PageFacts, other: PageFacts): boolean =>
  fingerprint(one.rows) === fingerprint(other.rows);

/** Loads one page of a list, whichever way its server counts, and works out the totals. */
export async function loadPage(
  get: Get,
  trails: Trails,
  request: PageRequest,
): Promise<Page<unknown>> {
  const { page: asked, pageSize, dataKey, isPaged, showsMeta, hasOwnParams } = request;
  const firstUrl = request.urlOf(1);
  const trail = isPaged ? trailOf(trails, firstUrl) : {};

  async function ask(url: string): Promise<Answer> {
    const reply = await get(url);
    return { ...reply, ...readPageFacts(reply, dataKey) };
  }

  const askPage = (page: number): Promise<Answer> => ask((trail.urlOf ?? request.urlOf)(page));

  function finish(facts: PageFacts, page: number): Page<unknown> {
    const size = sizeOf(facts, page, pageSize);
    if (facts.hasNext || page === 1) trail.size = size;
    return { data: facts.rows, meta: metaOf(facts, page, trail.size ?? size ?? pageSize) };
  }

  /** Follows cursors from page `from`, whose answer is at hand, to the page that was asked for or else the last. */
  async function walk(urls: string[], from: number, first: Answer): Promise<Page<unknown>> {
    if (asked - from > MAX_STEPS && first.next)
      throw unknownPaging(`Page ${asked} is more than ${MAX_STEPS} cursors away`, first);
    for (let [page, answer] = [from, first]; ; answer = await ask(urls[page++])) {
      const loaded = finish(answer, page);
      if (!answer.next) return loaded;
      const url = withLink(firstUrl, answer.next);
      if (urls.slice(0, page).includes(url))
        throw unknownPaging('The link to the next page leads back', answer);
      if (urls[page] !== url) urls.splice(page, Infinity, url);
      if (page === asked) return loaded;
    }
  }

  async function followLinks(first: Answer): Promise<Page<unknown>> {
    trail.urlOf = numberingOf(first, firstUrl);
    if (!trail.urlOf) return walk((trail.cursors = [firstUrl]), 1, first);
    const loaded = finish(first, 1);
    return asked === 1 ? loaded : finish(await askPage(asked), asked);
  }

  /** For a reply that says nothing of pages. Where it could be just one of them, another page shows whether it is. */
  async function takeAsWhole(answer: Answer): Promise<Page<unknown>> {
    const { rows } = answer;
    if (!rows.length) return finish(answer, asked);
    const whole = { data: rows, meta: { count: rows.length, pages: 1, page: 1 } };
    const mayBePart = asked > 1 ? rows.length <= pageSize : rows.length === pageSize;
    if (!showsMeta || !mayBePart) return whole;
    const other = await askPage(asked > 1 ? 1 : 2).catch((error: RequestError) => {
      if (error.status !== 404) throw error;
    });
    if (!other?.rows.length || haveSameRows(other, answer)) return whole;
    throw unknownPaging('The reply is one page, but gives no total and no link', answer);
  }

  async function takeAsPage(answer: Answer): Promise<Page<unknown>> {
    const { rows, count, pages, page = asked, hasNext, hasPrevious, offset, next } = answer;
    if (!rows.length) return finish(answer, page);
    const isAlone = hasNext === false && hasPrevious === false;
    if (page === 1 || (isAlone && rows.length === (count ?? rows.length))) return finish(answer, 1);
    // A cursor that is not in a link cannot be sent back, since nothing names its parameter.
    const hasBareCursor = hasNext && !next && (count ?? answer.page) === undefined && !hasOwnParams;
    const lacksSize =
      (count === undefined || (pages ?? hasNext) === undefined) &&
      !(trail.size ?? sizeOf(answer, page, pageSize));
    const first = hasBareCursor || (showsMeta && lacksSize) ? await askPage(1) : undefined;
    if (offset === 0 || (first && haveSameRows(first, answer)))
      throw unknownPaging('The server has ignored the page that was asked for', answer);
    if (first) finish(first, 1);
    return finish(answer, page);
  }

  if (trail.cursors) {
    const from = Math.min(asked, trail.cursors.length);
    return walk(trail.cursors, from, await ask(trail.cursors[from - 1]));
  }
  const answer = await askPage(asked);
  if (!isPaged) return finish(answer, answer.page ?? 1);
  if (trail.urlOf) return finish(answer, asked);
  if (!hasOwnParams && ignoresPage(answer, asked)) return followLinks(answer);
  const saysNothing = (answer.count ?? answer.pages ?? answer.hasNext) === undefined;
  return saysNothing ? takeAsWhole(answer) : takeAsPage(answer);
}
