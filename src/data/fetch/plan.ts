import { invalid } from '../../core/errors.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { withAmounts } from '../amounts.js';
import { current, joinUrl, type Live, mergeHeaders, type ReplyType } from '../http/index.js';
import type { CreateFetchOptions, FetchShape, UseFetchOptions } from './types.js';

type Settings = RequestInit & UseFetchOptions & FetchShape;

export const FETCH_OPTIONS = [
  'fetch',
  'immediate',
  'refetch',
  'initialData',
  'timeoutMs',
  'timeout',
  'updateDataOnError',
  'beforeFetch',
  'afterFetch',
  'onFetchError',
];
const SHAPE = ['payload', 'payloadType', 'type'];
/** A `Request` shows each field of its init, but for these, of which the last two are servers' own. */
const UNSHOWN_FIELDS = ['body', 'duplex', 'priority', 'window', 'dispatcher', 'next'];

/** Everything about one request. */
export interface FetchJob extends UseFetchOptions, FetchShape {
  url: string;
  init: RequestInit;
  /** Set by a client, whose `fetch` sees to the browser's cache and to redirects itself. */
  readBody?(response: Response, type: ReplyType, init: RequestInit): Promise<unknown>;
  /** Whose hooks to run, in order. */
  hooks(name: 'beforeFetch' | 'afterFetch' | 'onFetchError'): unknown[];
}

/** Warns of what is neither an option nor a field of a `RequestInit`. */
export function warnOfUnknownFields(owner: string, settings: object): void {
  const fields = Object.keys(settings).filter((name) => name in Request.prototype);
  warnOfUnknown('data', owner, settings, [
    ...FETCH_OPTIONS,
    ...SHAPE,
    ...fields,
    ...UNSHOWN_FIELDS,
  ]);
}

/**
 * Merges a factory's config with a call's arguments. No option shares a name with a `RequestInit`
 * field, so the two may come in either argument.
 */
export function planFetch(
  config: CreateFetchOptions,
  url: Live<string>,
  ...args: (Settings | undefined)[]
): FetchJob {
  const { combination = 'chain' } = config;
  const layers: (Settings | undefined)[] = [config.fetchOptions, config.options, ...args];
  const settings = Object.assign(
    {},
    ...layers.map((layer) => withAmounts(layer ?? {}, ['timeout'])),
  ) as Settings;
  const timeout = settings.timeout ?? 0;
  if (!(timeout >= 0)) throw invalid('data', 'timeout', 'a number of ms, 0 or more', timeout);
  if (combination !== 'chain' && combination !== 'overwrite') {
    throw invalid('data', 'combination', 'chain or overwrite', combination);
  }
  const init = Object.fromEntries(
    Object.entries(settings).filter(
      ([name]) => !FETCH_OPTIONS.includes(name) && !SHAPE.includes(name),
    ),
  );
  warnOfUnknown('data', 'createFetch', config, [
    'baseUrl',
    'options',
    'fetchOptions',
    'combination',
  ]);
  // A `fetch` of the user's own gets every field, and may know more of them.
  if (!settings.fetch) warnOfUnknownFields('useFetch', settings);
  const headers = mergeHeaders(...layers.map((layer) => current(layer?.headers)));
  return {
    ...settings,
    url: joinUrl(current(config.baseUrl), String(current(url))),
    init: { ...init, headers },
    hooks: (name) =>
      layers.flatMap((layer) => layer?.[name] ?? []).slice(combination === 'chain' ? 0 : -1),
  };
}
