import { invalid } from '../../core/errors.js';
import { listen } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';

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
  window?: Window;
}

export interface UrlParamsStore extends Readable<{ params: UrlParams }> {
  /** Changes the keys that are named, deletes those in `removed`, and leaves the rest. */
  set(changes: UrlParams, removed?: string[]): void;
  /** Reads the URL's parameters now: before the first subscriber, or after a router's `pushState`. */
  refresh(): void;
}

const WRITTEN = 'limner:url';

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
  const view: Window | undefined = options.window ?? globalThis.window;
  let isFresh = true;
  const store = createStore({ params: options.initialValue ?? {} }, () => {
    const isEmpty = view && !String(read(view));
    if (isFresh && isEmpty) write(store.get().params, 'replace');
    else load();
    isFresh = false;
    return listen(view, ['popstate', 'hashchange', WRITTEN], ({ type }) => {
      if (type !== WRITTEN || (options.write ?? true)) load();
    });
  });

  function read({ location: { search, hash } }: Window): URLSearchParams {
    return new URLSearchParams(
      mode === 'history' ? search : mode === 'hash' ? hash.replace(/^[^?]*/, '') : hash.slice(1),
    );
  }

  function encode(value: UrlParams[string]): string[] {
    const { removeNullishValues = true, removeFalsyValues } = options;
    const isLeftOut =
      (removeNullishValues && (value ?? null) === null) || (removeFalsyValues && !value);
    return isLeftOut ? [] : [value].flat().map(String);
  }

  function load(): void {
    if (!view) return;
    const query = read(view);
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

  function write(changes: UrlParams, writeMode = options.writeMode, removed: string[] = []): void {
    if (!view || options.write === false) return;
    const query = read(view);
    const before = String(query);
    for (const key of removed) query.delete(key);
    for (const [key, value] of Object.entries(changes)) {
      const texts = encode(value);
      if (!texts.length) query.delete(key);
      texts.forEach((text, index) => query[index ? 'append' : 'set'](key, text));
    }
    const text = String(query);
    if (text === before) return;
    const url = new URL(view.location.href);
    if (mode === 'history') url.search = text;
    else url.hash = mode === 'hash' ? url.hash.split('?')[0] + (text && `?${text}`) : text;
    view.history[writeMode === 'push' ? 'pushState' : 'replaceState'](view.history.state, '', url);
    view.dispatchEvent(new Event(WRITTEN));
  }

  return {
    ...store.readable,
    refresh() {
      if (view && (!isFresh || String(read(view)))) load();
    },
    set(changes, removed = []) {
      const params = { ...store.get().params, ...changes };
      for (const key of removed) delete params[key];
      store.update({ params });
      write(changes, options.writeMode, removed);
    },
  };
}
