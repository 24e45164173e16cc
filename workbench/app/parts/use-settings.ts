import { useEventListener, useHistory, useKeyStroke, useUrlSearchParams } from 'limner/react';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { completed, fromParams, isSame, type SettingsSpec, toParams } from './settings-url.js';

export interface Timeline {
  undo: () => void;
  redo: () => void;
  canUndo: boolean;
  canRedo: boolean;
  /** What was wrong in the URL, until the next change. */
  notice?: string;
}

export interface Settings<Value> extends Timeline {
  value: Value;
  /** Whether the URL holds settings, as it does from the first change on. */
  isInUrl: boolean;
  /** What `set` would make of these. Throws on a wrong value. */
  complete: (all: Partial<Value>) => Value;
  /** Replaces all the settings, as one step. Throws on a wrong value, and changes nothing. */
  set: (all: Partial<Value>) => void;
  /** As `set`, for the settings that are named. */
  patch: (some: Partial<Value>) => void;
  /** As `patch`, but as part of the last step. */
  amend: (some: Partial<Value>) => void;
  /** As `set`, but starts a new history. */
  load: (all: Partial<Value>) => void;
}

const CAPACITY = 200;
/** Browsers refuse a page that rewrites its address many times a second, as a drag would. */
const URL_REST_MS = 300;

function isTextField(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('textarea, input:read-write');
}

/** A page's settings, with undo and redo, kept in the URL. `spec` must be a constant. */
export function useSettings<Value extends object>(spec: SettingsSpec<Value>): Settings<Value> {
  const [allParams, setParams] = useUrlSearchParams('hash');
  const params = toParams(spec.fields, allParams);
  const [first] = useState(() => fromParams(spec, params));
  const [notice, setNotice] = useState(first.notice);
  const history = useHistory(first.value, { capacity: CAPACITY });
  const { value } = history;

  /** The use of one control, from its first `input` until it is let go or left. */
  const gesture = useRef<{ hasStep: boolean }>(undefined);
  /** The parameters as last read or written here. Any others came from a link, or from Back. */
  const known = useRef(params);
  const unwritten = useRef<Value>(undefined);

  function writeUrl(): void {
    if (!unwritten.current) return;
    const next = toParams(spec.fields, unwritten.current);
    unwritten.current = undefined;
    known.current = next;
    setParams(
      next,
      Object.keys(spec.fields).filter((name) => !(name in next)),
    );
  }

  const followUrl = useEffectEvent(() => {
    if (isSame(params, known.current)) return;
    known.current = params;
    unwritten.current = undefined;
    const read = fromParams(spec, params);
    if (!isSame(read.value, value)) history.set(read.value);
    setNotice(read.notice);
  });
  // Before the write below, after which this render's parameters would pass for a new link.
  useEffect(() => followUrl(), [allParams]);

  const writeLatest = useEffectEvent(writeUrl);
  useEffect(() => {
    if (!gesture.current) return writeLatest();
    const timer = setTimeout(writeLatest, URL_REST_MS);
    return () => clearTimeout(timer);
  }, [value]);

  useEventListener(
    'input',
    ({ target }) => {
      if ((target as Element).closest('.field')) gesture.current ??= { hasStep: false };
    },
    true,
  );
  useEventListener(['change', 'focusout', 'pointerup'], () => {
    gesture.current = undefined;
    writeUrl();
  });

  function change(write: typeof history.set, make: (last: Value) => Partial<Value>): void {
    write((last) => {
      const next = completed(spec, make(last));
      if (isSame(next, last)) return last;
      unwritten.current = next;
      if (gesture.current) gesture.current.hasStep = true;
      setNotice(undefined);
      return next;
    });
  }

  const step = (make: (last: Value) => Partial<Value>): void =>
    change(gesture.current?.hasStep ? history.replace : history.set, make);

  function travel(way: 'undo' | 'redo'): void {
    const next = history[`${way}Stack`].at(0);
    if (!next) return;
    gesture.current = undefined;
    unwritten.current = next.snapshot;
    setNotice(undefined);
    history[way]();
  }

  useKeyStroke(['z', 'Z', 'y', 'Y'], (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || isTextField(event.target)) return;
    const isY = event.key.toLowerCase() === 'y';
    // On a Mac, Command+Y is the browser's history.
    if (isY && !event.ctrlKey) return;
    event.preventDefault();
    travel(isY || event.shiftKey ? 'redo' : 'undo');
  });

  return {
    value,
    notice,
    isInUrl: Object.keys(params).length > 0,
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    complete: (all) => completed(spec, all),
    set: (all) => step(() => all),
    patch: (some) => step((last) => ({ ...last, ...some })),
    amend: (some) => change(history.replace, (last) => ({ ...last, ...some })),
    load(all) {
      change(history.replace, () => all);
      history.clear();
    },
  };
}
