import { createStore } from '../../core/store.js';
import { type FetchError, toError } from '../http/index.js';
import type { Reading } from './cache.js';
import type { Engine } from './client.js';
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

/** Follows one read at a time. `onAnswer` hears how each load ends. */
export function createReader(
  { cache, config }: Engine,
  input: ReaderInput,
  onAnswer?: (reading: Reading) => void,
): Reader {
  /** Whether there should be a request, as opposed to waiting for `execute` or a change. */
  let wanted = input.options.onMount !== false;
  const initialData = input.options.initialData ?? null;
  let started = false;
  let unwatch: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const waiting: (() => void)[] = [];
  const store = createStore<ReaderState>(stateOf(expected()));

  /** What is known before asking. */
  function expected(): Reading {
    const read = wanted ? input.read : undefined;
    return {
      entry: read && cache.peek(read),
      error: input.problem ?? null,
      isLoading: !!read,
      isPaused: false,
    };
  }

  function stateOf({ entry, ...status }: Reading, previous?: ReaderState): ReaderState {
    // A list keeps its rows until the next arrive. An item does not: it would be the wrong one.
    const keeps = status.isLoading && previous?.meta;
    const shown = entry ?? (keeps ? previous : undefined);
    return { ...status, data: shown ? shown.data : initialData, meta: shown?.meta ?? null };
  }

  function show(reading: Reading): void {
    store.update(stateOf(reading, store.get()));
    if (reading.isLoading) return;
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
        show(reading);
        // Later, since the answer may change the input.
        if (!reading.isLoading) queueMicrotask(() => live && onAnswer?.(reading));
      });
    unwatch = () => {
      live = false;
      stop?.();
    };
    previous?.();
    if (!stop) show(expected());
  }

  return {
    get: store.get,
    subscribe: store.subscribe,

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
      const changed = identity(next) !== identity(input);
      input = next;
      if (!changed || next.options.autoUpdate === false) return;
      wanted = true;
      // The old request is superseded now, and not when the wait is over.
      detach();
      show(expected());
      if (next.read && (started || waiting.length)) {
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
