import { createStore } from '../../core/store.js';
import { type FetchError, toError } from '../http/index.js';
import type { Reading } from './cache.js';
import type { Engine } from './client.js';
import { initialDataFor } from './initial-data.js';
import { itemRead, type Read } from './reads.js';
import type { ActionState, PageMeta, PrimaryKey, QueryActionOptions } from './types.js';

export interface ReaderState extends ActionState<unknown> {
  meta: PageMeta | null;
}

/** What to show: a read, nothing yet, or the reason why it cannot be asked for. */
export interface ReaderInput {
  read?: Read;
  problem?: FetchError;
  options: QueryActionOptions<unknown>;
}

/** What a framework binds. Nothing happens before `start`, which returns the function that stops it. */
export interface Bindable<State> {
  get(): State;
  subscribe(listener: (state: State) => void): () => void;
  start(): () => void;
}

export interface Reader extends Bindable<ReaderState> {
  setInput(input: ReaderInput): void;
  /** The state that `setInput` would lead to. It changes nothing, so a render may ask. */
  preview(input: ReaderInput): ReaderState;
  execute(): Promise<unknown>;
}

/** A key often comes from the address bar, so a bad one is state and not a crash. */
export function itemInput(
  { config }: Engine,
  path: string,
  pk: PrimaryKey | null | undefined,
  options: QueryActionOptions<unknown> = {},
): ReaderInput {
  try {
    return {
      options,
      read: pk === undefined || pk === null ? undefined : itemRead(config, path, pk, options),
    };
  } catch (error) {
    if ((error as FetchError).code !== 'INVALID_ARGUMENT') throw error;
    return { options, problem: toError(error) };
  }
}

const identity = ({ read, problem }: ReaderInput): string =>
  JSON.stringify([read?.subject, problem?.message]);

/** What to do about an answer that calls for another read, and is not to be shown meanwhile. */
export type Detour = (reading: Reading) => (() => void) | undefined;

/** Follows one read at a time. */
export function createReader(
  { cache, config }: Engine,
  input: ReaderInput,
  findDetour?: Detour,
): Reader {
  /** Whether there should be a request, as opposed to waiting for `execute` or a change. */
  let wanted = input.options.onMount !== false;
  const initialData = input.options.initialData ?? null;
  let started = false;
  let unwatch: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const waiting: (() => void)[] = [];
  let firstSubject = input.read?.subject;
  /** Whether another input is of the same list as this one, at another page or with other filters. */
  const isSameList = ({ read }: ReaderInput): boolean =>
    !!read && read.subject.pk === undefined && read.subject.folder === input.read?.subject.folder;
  const store = createStore<ReaderState>(stateOf(input, expected(input, wanted)));

  /** What is known before asking. */
  function expected({ read, problem }: ReaderInput, asks: boolean): Reading {
    return {
      entry: asks && read ? cache.peek(read) : undefined,
      error: problem ?? null,
      isLoading: asks && !!read,
      isPaused: false,
    };
  }

  function stateOf(
    next: ReaderInput,
    { entry, ...status }: Reading,
    previous?: ReaderState,
  ): ReaderState {
    // A list keeps its rows until the next arrive. An item does not: it would be the wrong one.
    const keeps =
      status.isLoading &&
      previous &&
      isSameList(next) &&
      (previous.meta ?? previous.data === initialData);
    const shown = entry ?? (keeps ? previous : undefined);
    const data = shown
      ? shown.data
      : initialDataFor(initialData, firstSubject, next.read?.subject, config.conventions);
    return { ...status, data, meta: shown?.meta ?? null };
  }

  /** Whether `next` ends what is showing. Without `autoUpdate`, a list's parameters may run ahead of its rows. */
  function supersedes(next: ReaderInput): boolean {
    return (
      identity(next) !== identity(input) && (next.options.autoUpdate !== false || !isSameList(next))
    );
  }

  function preview(next: ReaderInput): ReaderState {
    if (!supersedes(next)) return store.get();
    return stateOf(next, expected(next, next.options.autoUpdate !== false), store.get());
  }

  function show(reading: Reading): void {
    publish(stateOf(input, reading, store.get()));
  }

  function publish(state: ReaderState): void {
    store.update(state);
    if (state.isLoading) return;
    for (const resolve of waiting.splice(0)) resolve();
  }

  function detach(): void {
    clearTimeout(timer);
    unwatch?.();
    unwatch = undefined;
  }

  function load(force: boolean): void {
    clearTimeout(timer);
    // The old watch ends last, so that a request that both want goes on.
    const previous = unwatch;
    let live = true;
    const stop =
      input.read &&
      cache.watch(input.read, force, (reading) => {
        const detour = reading.isLoading ? undefined : findDetour?.(reading);
        show(detour ? { error: null, isLoading: true, isPaused: false } : reading);
        // Later, since it changes the input.
        if (detour) queueMicrotask(() => live && detour());
      });
    unwatch = () => {
      live = false;
      stop?.();
    };
    previous?.();
    if (!stop) show(expected(input, wanted));
  }

  return {
    get: store.get,
    subscribe: store.subscribe,
    preview,

    start() {
      started = true;
      if (wanted) load(false);
      return () => {
        started = false;
        detach();
        for (const resolve of waiting.splice(0)) resolve();
      };
    },

    setInput(next) {
      const state = supersedes(next) && preview(next);
      input = next;
      firstSubject ??= next.read?.subject;
      if (!state) return;
      wanted = next.options.autoUpdate !== false;
      // The old request is superseded now, and not when the wait is over.
      detach();
      publish(state);
      if (wanted && next.read && (started || waiting.length)) {
        timer = setTimeout(() => load(false), config.autoUpdateDebounceDelay ?? 100);
      }
    },

    async execute() {
      wanted = true;
      await new Promise<void>((resolve) => {
        waiting.push(resolve);
        load(true);
      });
      if (!started && !waiting.length) detach();
      const { data, error, isLoading } = store.get();
      if (error && input.options.throwOnError) throw error;
      return error || isLoading ? null : data;
    },
  };
}
