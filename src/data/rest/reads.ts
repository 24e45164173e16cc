import { checkOptions } from './checks.js';
import { FIRST_PAGE } from './params.js';
import type {
  ClientConfig,
  Conventions,
  ListValues,
  PageMeta,
  PrimaryKey,
  ReadOptions,
} from './types.js';
import { folderOf, itemUrl, resourceUrl, withQuery, withSlash } from './urls.js';

export interface Settings extends ClientConfig {
  conventions: Conventions;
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
  parse(body: unknown, response: Response): Entry;
}

function describe(
  config: Settings,
  collection: string,
  url: string,
  options: ReadOptions,
): Subject {
  const { trailingSlash = config.trailingSlash } = options;
  checkOptions(options);
  return { folder: folderOf(collection), url: withSlash(url, trailingSlash) };
}

export function itemRead(
  config: Settings,
  path: string,
  pk: PrimaryKey,
  options: ReadOptions,
): Read {
  const collection = resourceUrl(config, path);
  const subject = describe(config, collection, itemUrl(collection, pk), options);
  return { subject: { ...subject, pk: String(pk) }, options, parse: (data) => ({ data }) };
}

export function listRead(
  config: Settings,
  path: string,
  { filters, ordering, pagination }: ListValues,
  options: ReadOptions & { dataKey?: string },
): Read {
  const { conventions } = config;
  const { dataKey = 'results' } = options;
  const asked = { ...FIRST_PAGE, ...pagination };
  const collection = resourceUrl(config, path);
  const url = [
    conventions.filters(filters),
    conventions.ordering(ordering),
    pagination.page ? conventions.pagination(asked) : {},
  ].reduce(withQuery, collection);
  return {
    subject: { ...describe(config, collection, url, options), dataKey },
    options,
    parse: (body, response) => conventions.page(body, { ...asked, dataKey, response }),
  };
}
