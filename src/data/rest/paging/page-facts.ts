import { RequestError } from '../../http/index.js';
import type { JsonReply } from '../json-request.js';
import { readLinkHeader } from './link-header.js';

/** What a reply says of its place in a list. What it does not say is undefined. */
export interface PageFacts {
  rows: unknown[];
  count?: number;
  pages?: number;
  page?: number;
  /** The size of a full page. */
  size?: number;
  /** How many rows come before these. */
  offset?: number;
  hasNext?: boolean;
  hasPrevious?: boolean;
  /** The query of the link to the next page. */
  next?: URLSearchParams;
}

type Fields = Record<string, unknown>;

const ROWS = ['data', 'items'];
/** Where a body may keep its paging, besides its top level. */
const SECTIONS = ['meta', 'meta.page', 'meta.pagination', 'pagination', 'links'];
/** Each fact's names in a body and in headers, in lower case and without `_` or `-`. */
const NUMBERS = {
  count: ['totalcount', 'totalitems', 'total', 'count', 'xtotalcount', 'xtotal', 'xwptotal'],
  pages: ['pages', 'totalpages', 'lastpage', 'pagecount', 'xtotalpages', 'xwptotalpages'],
  page: ['page', 'currentpage', 'xpage'],
  size: ['perpage', 'pagesize', 'limit', 'pagelimit', 'xperpage'],
  offset: ['offset', 'skip'],
};
const NEXT = [
  'next',
  'nextpageurl',
  'nextpage',
  'hasnext',
  'hasnextpage',
  'hasmore',
  'nextcursor',
  'nextpagetoken',
];
const PREVIOUS = ['previous', 'prev', 'prevpageurl'];
const PAGE_PARAMS = ['page', 'page[number]'];

/** The page that a link's query names. */
function pageIn(query: URLSearchParams | undefined): number | undefined {
  return wholeNumber(PAGE_PARAMS.map((name) => query?.get(name)).findLast(Boolean));
}

function wholeNumber(value: unknown): number | undefined {
  // Headers hold text, and so do the counts of some databases.
  const isWhole = ['number', 'string'].includes(typeof value) && /^\d+$/.test(value as string);
  return isWhole ? Number(value) : undefined;
}

/** Only a link's query is used: behind a proxy its host is often wrong, and it must get no token. */
function queryOf(link: unknown): URLSearchParams | undefined {
  // In JSON:API a link may be an object.
  const url = (link as { href?: unknown } | null | undefined)?.href ?? link;
  const query = typeof url === 'string' ? /\?([^#]+)/.exec(url)?.[1] : undefined;
  return query ? new URLSearchParams(query) : undefined;
}

function rowsOf({ body, response }: JsonReply, dataKey: string): unknown[] {
  const whole = body ?? [];
  const keys = dataKey === 'results' ? [dataKey, ...ROWS] : [dataKey];
  const rows: unknown = [whole, ...keys.map((key) => (whole as Fields)[key])].find(Array.isArray);
  if (rows) return rows as unknown[];
  const message = `The reply has no list in "${dataKey}". Set dataKey or conventions.page`;
  throw new RequestError('BAD_RESPONSE', message, { response, body });
}

/** Every value that a reply gives under a name, the body's before the headers'. */
function fieldsOf({ body, response }: JsonReply): (names: string[]) => unknown[] {
  const sections = SECTIONS.map((path) =>
    path.split('.').reduce((part, name) => (part as Fields | undefined)?.[name], body),
  );
  const entries = [body, ...sections]
    .flatMap((part) =>
      Object(part) === part && !Array.isArray(part) ? Object.entries(part as Fields) : [],
    )
    .concat([...response.headers])
    .map(([name, value]) => [name.toLowerCase().replace(/[_-]/g, ''), value] as const);
  return (names) =>
    names.flatMap((wanted) =>
      entries.filter(([name]) => name === wanted).map(([, value]) => value),
    );
}

/** Reads the shapes of Django REST framework, Laravel, JSON:API, `Link` headers and their like. */
export function readPageFacts(reply: JsonReply, dataKey: string): PageFacts {
  const rows = rowsOf(reply, dataKey);
  const valuesOf = fieldsOf(reply);
  const facts: PageFacts = { rows };
  for (const name of Object.keys(NUMBERS) as (keyof typeof NUMBERS)[])
    facts[name] = valuesOf(NUMBERS[name])
      .map(wholeNumber)
      .find((value) => value !== undefined);
  // Beside `results`, `count` is the whole list's. Elsewhere it may be this page's, so `total` comes first.
  const { results, count } = (reply.body ?? {}) as Fields;
  if (results) facts.count = wholeNumber(count) ?? facts.count;

  const links = readLinkHeader(reply.response.headers.get('Link'));
  const nexts = [links.get('next'), ...valuesOf(NEXT)].filter((value) => value !== undefined);
  const previous = [links.get('prev'), links.get('previous'), ...valuesOf(PREVIOUS)].filter(
    (value) => value !== undefined,
  );
  const ends = [links.get('last'), links.get('first'), ...valuesOf(['last', 'first'])];
  // Among links, one that is left out says that there is no such page.
  const hasLinks = [...ends, ...previous].some(queryOf) || nexts.length > 0;
  if (hasLinks) facts.hasNext = nexts.some(Boolean);
  if (previous.length) facts.hasPrevious = previous.some(Boolean);
  facts.next = nexts.map(queryOf).find(Boolean);
  facts.pages ??= pageIn(queryOf(links.get('last') ?? valuesOf(['last'])[0]));
  return facts;
}
