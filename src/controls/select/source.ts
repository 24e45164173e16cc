import { searchList } from './local-search.js';
import type { SelectSettings } from './options.js';
import {
  checkRows,
  haveSameValues,
  isChoosable,
  isOption,
  listOf,
  type RowList,
  type SelectRow,
} from './rows.js';
import { createLabelIndex } from './search/label-index.js';
import { createSlicer, finish, type Slicer } from './search/slices.js';

type Ask = (
  signal: AbortSignal,
) => readonly SelectRow[] | Promise<readonly SelectRow[]> | undefined;

/** Rows that `loadMore` may add to, until it has `ended`. */
interface Pages {
  rows: readonly SelectRow[];
  list: RowList;
  ended: boolean;
}

function pagesOf(rows: readonly SelectRow[], ended = false): Pages {
  return { rows, list: listOf(rows), ended };
}

export interface Results {
  list: RowList;
  status: 'ready' | 'loading' | 'failed';
  /** What `filterFn` or `loadMore` threw. */
  failure?: unknown;
}

/** Where the rows come from: the options, the search, `filterFn` and `loadMore`. */
export interface Source {
  get(): Results;
  /** Takes new options, or a new way to search them. */
  reset(): void;
  /** Shows the rows for `text`, and drops any that are still on their way. A long search may run `inSlices`. */
  search(text: string, inSlices?: boolean): void;
  /** Forgets the pages that a `loadMore` other than the present one has given. */
  dropOldPages(): void;
  /** Fetches the next page, if there may be one. */
  more(): void;
  /** Stops all requests and timers. */
  stop(): void;
  retry(): void;
  /** Indexes the labels in idle slices, so that the first key need not. */
  warm(): void;
  /** A test of whether the label at an index of the whole list starts with `text`. */
  starting(text: string): (index: number) => boolean;
}

/** `onChange` gets the row to highlight when the rows answer a new text, or -1 if there is none. */
export function createSource(
  settings: () => SelectSettings,
  slicer: Slicer,
  onChange: (best?: number) => void,
): Source {
  let given = settings().options ?? [];
  /** The given options, and what `loadMore` has added to them. */
  let own = pagesOf(given);
  let index = createLabelIndex(own.list.rows);
  /** What `filterFn`, or else `loadMore`, gave for the current text. */
  let found: Pages | undefined;
  let text = '';
  let results: Results = { list: own.list, status: idleStatus() };
  let request: AbortController | undefined;
  let repeat: (() => void) | undefined;
  let debounce: ReturnType<typeof setTimeout> | undefined;
  /** Each `loadMore` that `own` has a page from. One written inline is new at each render. */
  const loaders = new Set<unknown>();
  const warming = createSlicer();
  let warmUp: typeof debounce;

  function idleStatus(): Results['status'] {
    return settings().options || settings().loadMore || found ? 'ready' : 'loading';
  }

  function publish(next: Results, best?: number): void {
    results = next;
    onChange(best);
  }

  function cancel(): void {
    clearTimeout(debounce);
    slicer.cancel();
    request?.abort();
    request = undefined;
  }

  async function fetchRows(
    name: string,
    ask: Ask,
    take: (rows: readonly SelectRow[]) => void,
  ): Promise<void> {
    const { signal } = (request = new AbortController());
    repeat = () => void fetchRows(name, ask, take);
    publish({ list: results.list, status: 'loading' });
    let rows: readonly SelectRow[];
    try {
      rows = checkRows(`the result of ${name}`, (await ask(signal)) as SelectRow[]);
    } catch (failure) {
      if (signal.aborted) return;
      request = undefined;
      // Rows for an earlier text would pass for the answer to this one.
      const list = name === 'filterFn' ? listOf([]) : results.list;
      return publish({ list, status: 'failed', failure });
    }
    if (signal.aborted) return;
    request = undefined;
    take(rows);
  }

  function searchOwn(): ReturnType<typeof searchList> {
    return searchList(own.list, index, text, settings().fuzzySearch);
  }

  function showFound(rows: readonly SelectRow[]): void {
    found = pagesOf(rows, rows.length < settings().optionsToShow);
    publish({ list: found.list, status: 'ready' }, found.list.rows.findIndex(isChoosable));
  }

  const isRemote = (): boolean => Boolean(text && settings().filterFn);
  /** With `loadMore` alone, the rows that match may be on pages that nobody has scrolled to. */
  const isPartial = (): boolean => Boolean(settings().loadMore && !given.length && !own.ended);

  /** The matches among the pages of the whole list and those that came for this text. */
  function searchWithFound({ rows }: Pages): [list: RowList, best: number] {
    const known = new Set(own.rows.map((row) => isOption(row) && row.value));
    const whole = listOf(
      own.rows.concat(rows.filter((row) => !isOption(row) || !known.has(row.value))),
    );
    return finish(searchList(whole, createLabelIndex(whole.rows), text, settings().fuzzySearch));
  }

  function loadPage(pages: Pages): void {
    const { loadMore, optionsToShow: limit } = settings();
    const offset = pages.list.rows.length - pages.list.headings.length;
    const ask: Ask = (signal) => settings().loadMore?.({ text, offset, limit, signal }) ?? [];
    void fetchRows('loadMore', ask, (rows) => {
      Object.assign(pages, pagesOf(pages.rows.concat(rows), rows.length < limit));
      if (pages === own) {
        loaders.add(loadMore);
        index = createLabelIndex(own.list.rows);
      }
      if (pages === own || isRemote()) return publish({ list: pages.list, status: 'ready' });
      const [list, best] = searchWithFound(pages);
      const before = offset ? results.list.rows.length : 0;
      // A `loadMore` that takes no notice of the text must not be read to its end.
      if (list.rows.length === before) pages.ended = true;
      publish({ list, status: 'ready' }, results.list.rows.length ? undefined : best);
    });
  }

  return {
    get: () => results,
    reset() {
      const next = settings().options ?? [];
      // A list written inline is new at each render of its owner, which must not undo the paging.
      const keepsPages = settings().loadMore && haveSameValues(given, next);
      slicer.hurry();
      if (text) slicer.cancel();
      if (keepsPages)
        Object.assign(own, pagesOf(next.concat(own.rows.slice(given.length)), own.ended));
      else own = pagesOf(next);
      given = next;
      index = createLabelIndex(own.list.rows);
      if (isRemote()) return;
      if (!keepsPages) {
        cancel();
        found = undefined;
      }
      const [list] = found ? searchWithFound(found) : finish(searchOwn());
      publish({ ...(keepsPages ? results : { status: idleStatus() }), list });
    },
    dropOldPages() {
      if ([...loaders].every((loader) => loader === settings().loadMore)) return;
      loaders.clear();
      own = pagesOf(given);
      index = createLabelIndex(own.list.rows);
      publish({ list: own.list, status: idleStatus() });
    },
    search(typed, inSlices) {
      cancel();
      text = typed.trim();
      found = undefined;
      const later = (ask: () => void): void =>
        void (debounce = setTimeout(ask, settings().delayTime));
      if (isRemote()) {
        const ask: Ask = (signal) => settings().filterFn?.(text, { signal });
        later(() => void fetchRows('filterFn', ask, showFound));
        return publish({ list: results.list, status: 'loading' }, -1);
      }
      function show([list, best]: [RowList, number]): void {
        const asksForMore = text && isPartial();
        if (asksForMore) later(() => loadPage((found = pagesOf([]))));
        publish({ list, status: asksForMore ? 'loading' : idleStatus() }, best);
      }
      if (inSlices) slicer.run(searchOwn(), show);
      else show(finish(searchOwn()));
    },
    more() {
      const pages = text ? found : own;
      if (settings().loadMore && pages && !pages.ended && results.status === 'ready')
        loadPage(pages);
    },
    stop() {
      cancel();
      clearTimeout(warmUp);
      warming.cancel();
    },
    retry() {
      if (results.status === 'failed') repeat?.();
    },
    warm() {
      clearTimeout(warmUp);
      warmUp = setTimeout(() => warming.run(index.build()));
    },
    starting: (start) => index.starting(start),
  };
}
