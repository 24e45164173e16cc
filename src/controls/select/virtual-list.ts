import { clamp } from '../../core/clamp.js';
import type { Controller } from '../../core/controller.js';
import { invalid } from '../../core/errors.js';
import { applyOptions, choiceRule, numberRule, type Rules } from '../../core/options.js';
import { createStore } from '../../core/store.js';
import { SCOPE } from './rows.js';

export interface VirtualListOptions {
  /** How many rows there are. Default 0. */
  count?: number;
  /** Every row's height in px. Default 40. */
  itemSize?: number;
  /** Rows kept beyond each edge of the view. Default 6. */
  overscan?: number;
  /** Rows given until the view is measured, as on a server. Default 25. */
  initialCount?: number;
  /** A row that stays rendered when out of view, such as the one with the focus. */
  keepIndex?: number;
}

export interface VirtualItem {
  index: number;
  /** Puts the row in its place. */
  style: { position: 'absolute'; insetInline: 0; top: string; height: string };
}

export interface VirtualListState {
  items: VirtualItem[];
  /** For the scroller's one child, which holds the rows. */
  contentStyle: { position: 'relative'; overflow: 'clip'; height: string };
  /** The index after the last row that is in or near the view, and 0 until that is measured. */
  end: number;
  /** How many whole rows fit the view. */
  pageSize: number;
}

type Align = 'nearest' | 'start' | 'center';

export interface VirtualList extends Controller<VirtualListState, VirtualListOptions> {
  /** Follows a scrolling element. Null lets it go. */
  attach(scroller: Element | null): void;
  scrollToIndex(index: number, align?: Align): void;
}

/** Browsers cap an element's height, Firefox near 17 million px and lower when zoomed. A longer list is scaled to this. */
const MAX_HEIGHT = 8_000_000;
/** A scroller that was given no height is as tall as its list, and rendering all of that would hang the page. */
const MAX_VIEW = 10_000;

const defaults = { count: 0, itemSize: 40, overscan: 6, initialCount: 25, keepIndex: -1 };
const alignRule = choiceRule(['nearest', 'start', 'center']);
const rules: Rules<VirtualListOptions> = {
  count: numberRule(0, 1e9, 'integer'),
  itemSize: numberRule(1, 10_000),
  overscan: numberRule(0, 1000, 'integer'),
  initialCount: numberRule(0, 10_000, 'integer'),
  keepIndex: numberRule(-1, 1e9, 'integer'),
};

/** Says which rows of one height to render. Nothing it does depends on how many there are. */
export function createVirtualList(options: VirtualListOptions = {}): VirtualList {
  let given = applyOptions(SCOPE, rules, options);
  let settings = { ...defaults, ...given };
  let scroller: Element | null = null;
  let resizes: ResizeObserver | undefined;
  let view = 0;
  let scrollTop = 0;
  /** How far down the whole list the view is. It equals `scrollTop` unless the list is scaled. */
  let offset = 0;
  /** Held until the user scrolls, as the view and the content may not have their sizes yet. */
  let target: [index: number, align: Align] | undefined;

  const total = (): number => settings.count * settings.itemSize;
  const scale = (): number => (total() > MAX_HEIGHT ? (total() - view) / (MAX_HEIGHT - view) : 1);
  const withinList = (distance: number): number => clamp(distance, 0, Math.max(0, total() - view));

  function measure(): VirtualListState {
    const { count, itemSize, overscan, initialCount, keepIndex } = settings;
    offset = withinList(offset);
    const first = Math.max(0, Math.floor(offset / itemSize) - overscan);
    const end = Math.min(
      count,
      view ? Math.ceil((offset + view) / itemSize) + overscan : first + initialCount,
    );
    const indexes = Array.from({ length: end - first }, (_, at) => first + at);
    if (keepIndex >= 0 && keepIndex < first) indexes.unshift(keepIndex);
    if (keepIndex >= end && keepIndex < count) indexes.push(keepIndex);
    const shift = total() > MAX_HEIGHT ? scrollTop - offset : 0;
    return {
      items: indexes.map((index) => ({
        index,
        style: {
          position: 'absolute',
          insetInline: 0,
          top: `${index * itemSize + shift}px`,
          height: `${itemSize}px`,
        },
      })),
      contentStyle: {
        position: 'relative',
        overflow: 'clip',
        height: `${Math.min(total(), MAX_HEIGHT)}px`,
      },
      end: view ? end : 0,
      pageSize: Math.max(1, Math.floor(view / itemSize)),
    };
  }
  const store = createStore(measure());

  function refresh(): void {
    if (target) {
      const [index, align] = target;
      const top = index * settings.itemSize;
      const slack = Math.max(0, view - settings.itemSize);
      offset = withinList(
        { start: top, center: top - slack / 2, nearest: clamp(offset, top - slack, top) }[align],
      );
      if (scroller) {
        scroller.scrollTo({ top: offset / scale(), behavior: 'instant' });
        scrollTop = scroller.scrollTop;
      }
    }
    store.update(measure());
  }

  function onScroll(): void {
    if (!scroller || scroller.scrollTop === scrollTop) return;
    target = undefined;
    scrollTop = scroller.scrollTop;
    offset = scrollTop * scale();
    refresh();
  }

  function onResize(): void {
    view = Math.min(scroller?.clientHeight ?? 0, MAX_VIEW);
    if (!target) offset = scrollTop * scale();
    refresh();
  }

  function attach(next: Element | null): void {
    if (next === scroller) return;
    resizes?.disconnect();
    scroller?.removeEventListener('scroll', onScroll);
    scroller = next;
    view = 0;
    if (!next) return;
    scrollTop = next.scrollTop;
    next.addEventListener('scroll', onScroll);
    resizes = new ResizeObserver(onResize);
    for (const element of [next, ...next.children]) resizes.observe(element);
    onResize();
  }

  return {
    ...store.readable,
    attach,
    setOptions(changes) {
      given = applyOptions(SCOPE, rules, changes, given);
      settings = { ...defaults, ...given };
      store.update(measure());
    },
    scrollToIndex(index, align = 'nearest') {
      if (!Number.isInteger(index))
        throw invalid(SCOPE, 'index', 'a whole number', index, 'INVALID_ARGUMENT');
      if (!alignRule.accepts(align))
        throw invalid(SCOPE, 'align', alignRule.allowed, align, 'INVALID_ARGUMENT');
      target = [index, align];
      refresh();
    },
    destroy() {
      attach(null);
      store.clear();
    },
  };
}
