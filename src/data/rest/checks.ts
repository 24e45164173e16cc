import { invalid } from '../../core/errors.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { withAmounts } from '../amounts.js';
import { FETCH_OPTIONS } from '../fetch/index.js';
import type { ClientConfig } from './types.js';

const AMOUNTS = ['timeout', 'retry', 'retryDelay', 'staleTime', 'autoUpdateDebounceDelay'] as const;
const FUNCTIONS = ['fetch', 'requestInterceptor', 'responseInterceptor'] as const;

const REQUEST = ['deduplication', 'trailingSlash', 'timeout', 'retry', 'retryDelay', 'fetch'];
/** The further options that something acts on. Those of a read or a write include its hooks' own. */
const OWN_OPTIONS = {
  'a client': [
    'staleTime',
    'baseUrl',
    'fetchOptions',
    'debug',
    'autoUpdateDebounceDelay',
    'csrf',
    'options',
    'combination',
    'conventions',
    'queryClient',
    'requestInterceptor',
    'responseInterceptor',
  ],
  'a read': [
    'staleTime',
    'signal',
    'onMount',
    'autoUpdate',
    'initialData',
    'throwOnError',
    'dataKey',
    'enableSingleOrdering',
  ],
  'a write': ['signal', 'optimistic', 'invalidates', 'throwOnError', 'partialUpdate', 'onPause'],
};

/** Checks a client's config, or the part of it that a request overrides, and returns it with its amounts read. */
export function checkOptions<Options extends Partial<ClientConfig>>(
  given: Options,
  owner?: keyof typeof OWN_OPTIONS,
): Options {
  const options = withAmounts(given, AMOUNTS);
  if (owner) warnOfUnknown('data', owner, options, [...REQUEST, ...OWN_OPTIONS[owner]]);
  for (const name of AMOUNTS) {
    const value = options[name] ?? 0;
    if (typeof value !== 'number' || !(value >= 0))
      throw invalid('data', name, 'a number, 0 or more', value);
  }
  for (const name of FUNCTIONS) {
    const value = options[name];
    if (value && typeof value !== 'function') throw invalid('data', name, 'a function', value);
  }
  return options;
}

export function checkConfig(given: ClientConfig): ClientConfig {
  checkText('baseUrl', given?.baseUrl);
  const config = checkOptions(given, 'a client');
  config.options &&= checkOptions(config.options);
  warnOfUnknown('data', 'options', config.options, FETCH_OPTIONS);
  warnOfUnknown('data', 'csrf', config.csrf, ['enabled', 'cookieName', 'headerName']);
  warnOfUnknown('data', 'conventions', config.conventions, [
    'filters',
    'ordering',
    'pagination',
    'page',
    'primaryKey',
    'query',
    'segment',
  ]);
  return config;
}

export function checkText(name: string, value: unknown): string {
  if (typeof value !== 'string') throw invalid('data', name, 'a string', value);
  return value;
}
