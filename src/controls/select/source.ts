import type { SelectSettings } from './options.js';
import {
  checkRows,
  haveSameValues,
  isChoosable,
  listOf,
  narrow,
  type RowList,
  type SelectRow,
} from './rows.js';
import { createLabelIndex } from './search/label-index.js';

/** Labels indexed in one task: a few ms of work. */
const SLICE = 4000;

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
  /** Shows the rows for `text`, and drops any that are still on their way. */
  search(text: string): void;
  /** Fetches the next page, if there may be one. */
  more(): void;
  /** Stops all requests and timers. */
  stop(): void;
  retry(): void;
  /** Indexes the labels in idle slices, so that the first key need not. */
  warm(): void;
  foldedLabel(index: number): string;
}

/** `onChange` gets the row to highlight when the rows answer a new text, or -1 if there is none. */
export function createSource(
  settings: () => SelectSettings,
  onChange: (best?: number) => void,
): Source {
  let given = settings().options ?? [];
  /** The given options, and what `loadMore` has added to them. */
  let own = pagesOf(given);
  let index = createLabelIndex(own.list.rows);
  /** What `filterFn` gave for the current text. */
  let found: Pages | undefined;
  let text = '';
  let results: Results = { list: own.list, status: idleStatus() };
  let request: AbortController | undefined;
  let repeat: (() => void) | undefined;
  let debounce: ReturnType<typeof setTimeout> | undefined;
  let warming: typeof debounce;

  function idleStatus(): Results['status'] {
    return settings().options || settings().loadMore || found ? 'ready' : 'loading';
  }

  function publish(next: Results, best?: number): void {
    results = next;
    onChange(best);
  }

  function cancel(): void {
    clearTimeout(debounce);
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

  function searchLocally(): [list: RowList, best: number] {
    const { rows } = own.list;
    if (!text) return [own.list, rows.findIndex(isChoosable)];
    const lower = text.toLowerCase();
    let positions: number[] = [];
    if (settings().fuzzySearch) positions = index.rank(text);
    else rows.forEach(({ label }, at) => label.toLowerCase().includes(lower) && positions.push(at));
    const list = narrow(own.list, positions);
    return [list, list.rows.indexOf(rows[positions.find((at) => isChoosable(rows[at])) ?? -1])];
  }

  function showFound(rows: readonly SelectRow[]): void {
    found = pagesOf(rows, rows.length < settings().optionsToShow);
    publish({ list: found.list, status: 'ready' }, found.list.rows.findIndex(isChoosable));
  }

  const isRemote = (): boolean => Boolean(text && settings().filterFn);

  return {
    get: () => results,
    reset() {
      const next = settings().options ?? [];
      // A list written inline is new at each render of its owner, which must not undo the paging.
      const keepsPages = settings().loadMore && haveSameValues(given, next);
      if (keepsPages)
        Object.assign(own, pagesOf(next.concat(own.rows.slice(given.length)), own.ended));
      else own = pagesOf(next);
      given = next;
      index = createLabelIndex(own.list.rows);
      if (isRemote()) return;
      if (!keepsPages) cancel();
      publish({ ...(keepsPages ? results : { status: idleStatus() }), list: searchLocally()[0] });
    },
    search(typed) {
      cancel();
      text = typed.trim();
      found = undefined;
      if (isRemote()) {
        const ask: Ask = (signal) => settings().filterFn?.(text, { signal });
        debounce = setTimeout(
          () => void fetchRows('filterFn', ask, showFound),
          settings().delayTime,
        );
        publish({ list: results.list, status: 'loading' }, -1);
      } else {
        const [list, best] = searchLocally();
        publish({ list, status: idleStatus() }, best);
      }
    },
    more() {
      const { loadMore, optionsToShow: limit } = settings();
      const pages = text ? found : own;
      if (!loadMore || !pages || pages.ended || results.status !== 'ready') return;
      const offset = pages.list.rows.length - pages.list.headings.length;
      void fetchRows(
        'loadMore',
        (signal) => settings().loadMore?.({ text, offset, limit, signal }) ?? [],
        (rows) => {
          Object.assign(pages, pagesOf(pages.rows.concat(rows), rows.length < limit));
          if (pages === own) index = createLabelIndex(own.list.rows);
          publish({ list: pages.list, status: 'ready' });
        },
      );
    },
    stop() {
      cancel();
      clearTimeout(warming);
    },
    retry() {
      if (results.status === 'failed') repeat?.();
    },
    warm: function warm() {
      clearTimeout(warming);
      warming = setTimeout(() => index.prepare(SLICE) && warm());
    },
    foldedLabel: (at) => index.foldedLabel(at),
  };
}
