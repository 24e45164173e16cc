import { invalid } from '../../core/errors.js';
import { joinUrl } from '../http/index.js';
import { checkText } from './checks.js';
import type { ClientConfig, PrimaryKey, QueryParams, Scalar } from './types.js';

function split(url: string): [path: string, query: string, hash: string] {
  const [, path, query = '', hash] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(url)!;
  return [path, query, hash];
}

function sortedPairs(params: QueryParams): [name: string, value: Scalar][] {
  return Object.keys(params)
    .sort()
    .flatMap((name) => [params[name]].flat().map((value): [string, Scalar] => [name, value]));
}

/** Adds `params` to a URL. What its query already holds stays as written, unless `params` names it. */
export function withQuery(url: string, params: QueryParams, pairsOf = sortedPairs): string {
  const added = new URLSearchParams();
  for (const [name, value] of pairsOf(params)) {
    if (value === undefined) continue;
    if (Object(value) === value && !(value instanceof Date)) {
      throw invalid(
        'data',
        `the parameter ${name}`,
        'a plain value, a date or a list of them',
        value,
      );
    }
    added.append(name, value instanceof Date ? value.toISOString() : String(value));
  }
  const [path, query, hash] = split(url);
  const kept = query
    .split('&')
    .filter((pair) => !added.has([...new URLSearchParams(pair).keys()][0]));
  const merged = [...kept, String(added)].filter(Boolean).join('&');
  return path + (merged && `?${merged}`) + hash;
}

export function withSlash(url: string, trailingSlash: boolean | null | undefined): string {
  if (typeof trailingSlash !== 'boolean') return url;
  const [path] = split(url);
  return (path.replace(/\/$/, '') + (trailingSlash ? '/' : '') || '/') + url.slice(path.length);
}

/** The URL of one item. It ends in a slash if its collection's does. */
export function itemUrl(
  collection: string,
  pk: PrimaryKey,
  write: (pk: PrimaryKey) => string = encodeURIComponent,
): string {
  // URLs resolve `.` and `..` however they are encoded, and an empty key names the whole collection.
  if (typeof pk === 'string' ? /^\.{0,2}$|\p{Cs}/u.test(pk) : !Number.isFinite(pk)) {
    throw invalid(
      'data',
      'pk',
      'a number, or text other than "", "." and ".."',
      pk,
      'INVALID_ARGUMENT',
    );
  }
  const [path] = split(collection);
  const segment = write(pk);
  return (
    (path.endsWith('/') ? `${path}${segment}/` : `${path}/${segment}`) +
    collection.slice(path.length)
  );
}

export function resourceUrl(config: ClientConfig, path: string): string {
  return joinUrl(config.baseUrl, checkText('path', path));
}
