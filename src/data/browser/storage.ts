import { LimnerError } from '../../core/errors.js';
import { isBrowser, listen } from '../../core/listen.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { type BrowserReadable, createBrowserStore } from '../browser-store.js';
import { type Serializer, serializerFor } from './serializers.js';

export type StorageArea = 'localStorage' | 'sessionStorage';
/** A value, or a function of the last one. Null removes the key. */
export type StorageChange<Value> = Value | null | undefined | ((last: Value) => Value | null);

export interface StorageOptions<Value> {
  /** Default: by the type of the default value. */
  serializer?: Serializer<Value>;
  /** Stores the default if the key is missing at the start. Default true. */
  writeDefaults?: boolean;
  /** Fills in an object's missing keys from the default, or merges as you say. Default false. */
  mergeDefaults?: boolean | ((stored: Value, defaults: Value) => Value);
  /** Follows other tabs and components. Default true. */
  listenToStorageChanges?: boolean;
  /** Hears of a corrupt value, and of full or blocked storage. Default `console.error`. */
  onError?: (error: LimnerError) => void;
  /** Whose storage, such as a frame's. */
  window?: Window;
}

export interface StoredValue<Value> extends BrowserReadable<{
  value: Value;
  error: LimnerError | null;
}> {
  set(change: StorageChange<Value>): void;
  /** Like `set`, but does nothing if `value` is still what was last read or written. */
  setIfChanged(value: Value | null): void;
}

const OPTIONS = [
  'serializer',
  'writeDefaults',
  'mergeDefaults',
  'listenToStorageChanges',
  'onError',
  'window',
];

/** What storage would not take, by area and key. */
const unsaved = /* @__PURE__ */ new Map<string, string | null>();

/** One key of Web Storage, in step with other tabs and stores while it has a subscriber. */
export function createStoredValue<Value>(
  area: StorageArea,
  key: string,
  initial: Value | (() => Value),
  options: StorageOptions<Value> = {},
): StoredValue<Value> {
  warnOfUnknown('browser', 'a stored value', options, OPTIONS);
  const defaults = (): Value =>
    typeof initial === 'function' ? (initial as () => Value)() : initial;
  const first = defaults();
  const serializer = options.serializer ?? (serializerFor(first) as Serializer<Value>);
  const toText = (value: Value | null | undefined): string | null =>
    value === null || value === undefined ? null : serializer.write(value);
  const view = (): Window => options.window ?? window;
  const id = `${area}:${key}`;
  /** The text last seen in storage, and the text of the value shown for it. */
  let seen: string | null | undefined;
  let shown: string | null | undefined;
  /** A render may be what reads storage, so `onError` waits for a subscriber or a write. */
  let untold: LimnerError | undefined;

  const store = createBrowserStore<{ value: Value; error: LimnerError | null }>(
    { value: first, error: null },
    read,
    () => {
      tell();
      if (seen === null && (options.writeDefaults ?? true) && !store.get().error)
        set(store.get().value);
      const isListening = isBrowser() && (options.listenToStorageChanges ?? true);
      return listen(isListening ? view() : null, ['storage', id], hear);
    },
  );

  function fail(code: 'LOAD_FAILED' | 'WRITE_FAILED', cause: unknown): void {
    untold = new LimnerError('browser', code, `${id}: ${String(cause)}`, { cause });
    store.update({ error: untold });
  }

  function tell(): void {
    const error = untold;
    untold = undefined;
    if (error) (options.onError ?? console.error)(error);
  }

  function show(value: Value): void {
    shown = toText(value);
    store.update({ value, error: null });
  }

  function parse(text: string): Value {
    const { mergeDefaults } = options;
    const value = serializer.read(text);
    if (typeof mergeDefaults === 'function') return mergeDefaults(value, defaults());
    return mergeDefaults && value?.constructor === Object ? { ...defaults(), ...value } : value;
  }

  function read(given = unsaved.get(id)): void {
    const before = seen;
    try {
      const text = given === undefined ? view()[area].getItem(key) : given;
      if (text === seen) return;
      seen = text;
      // The first default is kept, so that a missing key is no change of state.
      show(text === null ? (before === undefined ? first : defaults()) : parse(text));
    } catch (cause) {
      // Storage is still blocked, which is no news.
      if (seen === before && store.get().error) return;
      show(defaults());
      fail('LOAD_FAILED', cause);
    }
  }

  function load(given?: string | null): void {
    if (isBrowser()) read(given);
    tell();
  }

  function hear(event: StorageEvent): void {
    if (event.type === id) return load();
    if (event.storageArea !== view()[area] || (event.key ?? key) !== key) return;
    unsaved.delete(id);
    // Another tab's event may be older than a write made here; VueUse's comes before its removal.
    load(event.isTrusted ? undefined : event.newValue);
  }

  function set(change: StorageChange<Value>): void {
    store.readable.get();
    tell();
    const value =
      typeof change === 'function'
        ? (change as (last: Value) => Value | null)(store.get().value)
        : change;
    let newValue: string | null | undefined;
    try {
      seen = newValue = toText(value);
      show(value ?? defaults());
      if (!isBrowser()) return;
      // A subscriber that has set another value since has stored that too.
      if (seen !== newValue) return;
      const storageArea = view()[area];
      if (newValue === null) storageArea.removeItem(key);
      else storageArea.setItem(key, newValue);
      unsaved.delete(id);
      view().dispatchEvent(new StorageEvent('storage', { key, newValue, storageArea }));
    } catch (cause) {
      if (newValue !== undefined) unsaved.set(id, newValue);
      view().dispatchEvent(new Event(id));
      fail('WRITE_FAILED', cause);
      tell();
    }
  }

  return {
    ...store.readable,
    set,
    setIfChanged(value) {
      try {
        if (toText(value) === shown) return;
      } catch {
        // `set` meets the same fault, and reports it.
      }
      set(value);
    },
  };
}
