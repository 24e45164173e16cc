import { folderOf } from '../http/index.js';
import { checkOptions } from './checks.js';
import { djangoConventions } from './conventions.js';
import { type Get, loadPage, type Trails } from './paging/load-page.js';
import { FIRST_PAGE } from './params.js';
import type {
  ClientConfig,
  Conventions,
  ListValues,
  PageMeta,
  PrimaryKey,
  ReadOptions,
} from './types.js';
import { itemUrl, resourceUrl, withQuery, withSlash } from './urls.js';

/** What sets one kind of client apart, and is no option. */
export interface Traits {
  /** Set for the global client on a server, where one user's replies must never reach another. */
  keepsNothing: boolean;
  /** Whether a write leaves the reads that are showing as they are. */
  reloadsNothing?: boolean;
}

export interface Settings extends ClientConfig, Traits {
  conventions: typeof djangoConventions & Partial<Conventions>;
  trails: Trails;
}

/** What the cache keeps of a reply: an item, or a list with its totals. */
export interface Entry {
  data: unknown;
  meta?: PageMeta;
}

/** What tells one cached reply from another. */
export interface Subject {
  /** The resource's path. */
  folder: string;
  url: string;
  /** Set for an item. */
  pk?: string;
  /** Set for a list. */
  dataKey?: string;
}

/** A GET, described. */
export interface Read {
  subject: Subject;
  options: ReadOptions;
  /** Loads it, with as many calls of `get` as that takes. */
  load(get: Get): Promise<Entry>;
}

function describe(
  config: Settings,
  collection: string,
  url: string,
  options: ReadOptions,
): Subject {
  const { trailingSlash = config.trailingSlash } = options;
  return { folder: folderOf(collection), url: withSlash(url, trailingSlash) };
}

export function itemRead(config: Settings, path: string, pk: PrimaryKey, given: ReadOptions): Read {
  const options = checkOptions(given, 'a read');
  const collection = resourceUrl(config, path);
  const subject = describe(
    config,
    collection,
    itemUrl(collection, pk, config.conventions.segment),
    options,
  );
  return {
    subject: { ...subject, pk: String(pk) },
    options,
    load: async (get) => ({ data: (await get(subject.url)).body }),
  };
}

export function listRead(
  config: Settings,
  path: string,
  { filters, ordering, pagination }: ListValues,
  given: ReadOptions & { dataKey?: string },
  showsMeta: boolean,
): Read {
  const options = checkOptions(given, 'a read');
  const { conventions } = config;
  const { dataKey = 'results' } = options;
  const asked = { ...FIRST_PAGE, ...pagination };
  const collection = resourceUrl(config, path);
  const listUrl = [conventions.filters(filters), conventions.ordering(ordering)].reduce<string>(
    (url, params) => withQuery(url, params, conventions.query),
    withSlash(
      collection,
      options.trailingSlash === undefined ? config.trailingSlash : options.trailingSlash,
    ),
  );
  const urlOf = (page: number): string =>
    withQuery(
      listUrl,
      pagination.page ? conventions.pagination({ ...asked, page }) : {},
      conventions.query,
    );
  const subject = describe(config, collection, urlOf(asked.page), options);

  async function load(get: Get): Promise<Entry> {
    if (conventions.page) {
      const { body, response } = await get(subject.url);
      return conventions.page(body, { ...asked, dataKey, response });
    }
    return loadPage(get, config.keepsNothing ? (new Map() as Trails) : config.trails, {
      ...asked,
      dataKey,
      urlOf,
      showsMeta,
      isPaged: !!pagination.page,
      hasOwnParams: conventions.pagination !== djangoConventions.pagination,
    });
  }

  return { subject: { ...subject, dataKey }, options, load };
}
