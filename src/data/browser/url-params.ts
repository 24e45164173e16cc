import { invalid } from '../../core/errors.js';
import { listen, stopAll } from '../../core/listen.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { type BrowserReadable, createBrowserStore } from '../browser-store.js';
import { ADDRESS_CHANGED, addressBarOf } from './address-bar.js';

/** `history` is `?a=1`, `hash` is `#/path?a=1`, and `hash-params` is `#a=1`. */
export type UrlMode = 'history' | 'hash' | 'hash-params';
export type UrlParams = Record<string, string | string[] | number | boolean | null | undefined>;

export interface UrlParamsOptions<Params = UrlParams> {
  /** Used, and written, if the URL has no parameters at the start. */
  initialValue?: Params;
  /** Leaves null and undefined out of the URL. Default true. */
  removeNullishValues?: boolean;
  /** Leaves `''`, 0 and false out too. Default false. */
  removeFalsyValues?: boolean;
  /** Whether changes reach the URL. Default true. */
  write?: boolean;
  /** Default `replace`. With `push`, Back undoes each change. */
  writeMode?: 'replace' | 'push';
  /** Writes the query, without its `?`. Default: as `URLSearchParams` does. */
  stringify?: (query: URLSearchParams) => string;
  window?: Window;
}

export interface UrlParamsStore extends BrowserReadable<{ params: UrlParams }> {
  /** Changes the keys that are named, deletes those in `removed`, and leaves the rest. */
  set(changes: UrlParams, removed?: string[]): void;
  /** Reads the URL's parameters now, as after a router's `pushState`. */
  refresh(): void;
}

const OPTIONS = [
  'initialValue',
  'removeNullishValues',
  'removeFalsyValues',
  'write',
  'writeMode',
  'stringify',
  'window',
];

export function isSameParam(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** The parameters in the address bar. */
export function createUrlParams(
  mode: UrlMode = 'history',
  options: UrlParamsOptions = {},
): UrlParamsStore {
  if (!['history', 'hash', 'hash-params'].includes(mode))
    throw invalid('browser', 'mode', 'history, hash or hash-params', mode);
  warnOfUnknown('browser', 'URL parameters', options, OPTIONS);
  const view: Window | undefined = options.window ?? globalThis.window;
  const bar = view && addressBarOf(view);
  let isFresh = true;
  /** The address that the parameters were last read from. */
  let seen: string | undefined;
  const store = createBrowserStore(
    { params: options.initialValue ?? {} },
    () => bar?.read().href !== seen && refresh(),
    () => {
      if (startsFromInitial()) write(store.get().params, 'replace');
      isFresh = false;
      const stop = listen(view, ['popstate', 'hashchange', ADDRESS_CHANGED], ({ type }) => {
        if (type !== ADDRESS_CHANGED || (options.write ?? true)) load();
      });
      return bar ? stopAll(stop, bar.attend()) : stop;
    },
  );

  function queryOf({ search, hash }: URL): URLSearchParams {
    return new URLSearchParams(
      mode === 'history' ? search : mode === 'hash' ? hash.replace(/^[^?]*/, '') : hash.slice(1),
    );
  }

  function pageOf({ pathname, hash }: URL): string {
    return pathname + (mode === 'hash' ? hash.split('?')[0].slice(1) : '');
  }

  function startsFromInitial(): boolean {
    return isFresh && !!bar && !String(queryOf(bar.read()));
  }

  function refresh(): void {
    if (!startsFromInitial()) load();
  }

  function encode(value: UrlParams[string]): string[] {
    const { removeNullishValues = true, removeFalsyValues } = options;
    const isLeftOut =
      (removeNullishValues && (value ?? null) === null) || (removeFalsyValues && !value);
    return isLeftOut ? [] : [value].flat().map(String);
  }

  function load(): void {
    if (!bar) return;
    seen = bar.read().href;
    const query = queryOf(bar.read());
    const last = new Map(Object.entries(store.get().params));
    const entries = [...new Set([...last.keys(), ...query.keys()])].flatMap((key) => {
      const texts = query.getAll(key);
      // A number, or a list of one, stays as it was set for as long as the URL agrees with it.
      if (last.has(key) && isSameParam(encode(last.get(key)), texts)) return [[key, last.get(key)]];
      return texts.length ? [[key, texts.length > 1 ? texts : texts[0]]] : [];
    });
    if (!isSameParam(entries, [...last]))
      store.update({ params: Object.fromEntries(entries) as UrlParams });
  }

  /** Returns whether the edit changed `url`. */
  function edit(url: URL, changes: [key: string, texts: string[]][]): boolean {
    const query = queryOf(url);
    const before = String(query);
    for (const [key, texts] of changes) {
      if (!texts.length) query.delete(key);
      texts.forEach((text, index) => query[index ? 'append' : 'set'](key, text));
    }
    if (String(query) === before) return false;
    const text = (options.stringify ?? String)(query);
    if (mode === 'history') url.search = text;
    else url.hash = mode === 'hash' ? url.hash.split('?')[0] + (text && `?${text}`) : text;
    return true;
  }

  function write(params: UrlParams, writeMode = options.writeMode, removed: string[] = []): void {
    if (!bar || options.write === false) return;
    const changes = [
      ...removed.map((key): [string, string[]] => [key, []]),
      ...Object.entries(params).map(([key, value]): [string, string[]] => [key, encode(value)]),
    ];
    if (!edit(bar.read(), changes)) return;
    const page = pageOf(bar.read());
    // While an edit waits, a router may go to another page, which must not get these parameters.
    bar.write((url) => pageOf(url) === page && edit(url, changes), writeMode === 'push');
  }

  return {
    ...store.readable,
    refresh,
    set(changes, removed = []) {
      const params = { ...store.readable.get().params, ...changes };
      for (const key of removed) delete params[key];
      store.update({ params });
      write(changes, options.writeMode, removed);
    },
  };
}
