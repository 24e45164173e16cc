import { invalid } from '../../core/errors.js';
import { current, joinUrl, type Live, mergeHeaders } from '../http/index.js';
import type { CreateFetchOptions, FetchShape, UseFetchOptions } from './types.js';

type Settings = RequestInit & UseFetchOptions & FetchShape;

const OPTIONS = [
  'fetch',
  'immediate',
  'refetch',
  'initialData',
  'timeout',
  'updateDataOnError',
  'beforeFetch',
  'afterFetch',
  'onFetchError',
  'payload',
  'payloadType',
  'type',
];

/** Everything about one request. */
export interface FetchJob extends UseFetchOptions, FetchShape {
  url: string;
  init: RequestInit;
  /** Whose hooks to run, in order. */
  hooks(name: 'beforeFetch' | 'afterFetch' | 'onFetchError'): unknown[];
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
  const settings = Object.assign({}, ...layers) as Settings;
  const timeout = settings.timeout ?? 0;
  if (!(timeout >= 0)) throw invalid('data', 'timeout', 'a number of ms, 0 or more', timeout);
  if (combination !== 'chain' && combination !== 'overwrite') {
    throw invalid('data', 'combination', 'chain or overwrite', combination);
  }
  const init = Object.fromEntries(
    Object.entries(settings).filter(([name]) => !OPTIONS.includes(name)),
  );
  const headers = mergeHeaders(...layers.map((layer) => current(layer?.headers)));
  return {
    ...settings,
    url: joinUrl(current(config.baseUrl), String(current(url))),
    init: { ...init, headers },
    hooks: (name) =>
      layers.flatMap((layer) => layer?.[name] ?? []).slice(combination === 'chain' ? 0 : -1),
  };
}
