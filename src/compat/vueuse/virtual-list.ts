import {
  computed,
  type ComputedRef,
  type CSSProperties,
  type MaybeRef,
  type Ref,
  shallowRef,
  unref,
} from 'vue';
import { clamp } from '../../core/clamp.js';
import { useResizeObserver } from '../../vue/browser/index.js';

type ItemSize = number | ((index: number) => number);

export type UseVirtualListOptions = ({ itemHeight: ItemSize } | { itemWidth: ItemSize }) & {
  /** Items kept beyond each edge of the view. Default 5. */
  overscan?: number;
};

export interface UseVirtualListItem<Item> {
  data: Item;
  index: number;
}

interface ScrollToOptions {
  behavior?: ScrollBehavior;
  block?: ScrollLogicalPosition;
  inline?: ScrollLogicalPosition;
}

export interface UseVirtualListReturn<Item> {
  list: ComputedRef<UseVirtualListItem<Item>[]>;
  scrollTo(index: number, options?: ScrollToOptions): void;
  /** For the element that scrolls. */
  containerProps: { ref: Ref<HTMLElement | null>; onScroll(): void; style: CSSProperties };
  /** For its one child, which holds the items. */
  wrapperProps: ComputedRef<{ style: CSSProperties }>;
}

/** Where each item starts, and with `count`, where the last one ends. */
function startsOf(count: number, size: ItemSize): (index: number) => number {
  if (typeof size === 'number') return (index) => index * size;
  const starts = [0];
  for (let index = 0; index < count; index++) starts.push(starts[index] + size(index));
  return (index) => starts[index];
}

/** How many items start before `place`. */
function countBefore(place: number, count: number, startOf: (index: number) => number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (startOf(middle) < place) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The items of a long list that are worth rendering. They lie in the flow, in a row or a column,
 * and may differ in size; Limner's own list places rows of one height, so it cannot serve.
 */
export function useVirtualList<Item>(
  items: MaybeRef<readonly Item[]>,
  options: UseVirtualListOptions,
): UseVirtualListReturn<Item> {
  const { overscan = 5 } = options;
  const isColumn = 'itemHeight' in options;
  const size = isColumn ? options.itemHeight : options.itemWidth;
  const container = shallowRef<HTMLElement | null>(null);
  const [offset, length] = [shallowRef(0), shallowRef(0)];
  const count = computed(() => unref(items).length);
  const starts = computed(() => startsOf(count.value, size));
  const before = (place: number): number => countBefore(place, count.value, starts.value);
  const first = computed(() => Math.max(0, before(offset.value + 1) - 1 - overscan));
  const end = computed(() => (length.value ? before(offset.value + length.value) + overscan : 0));

  function measure(): void {
    offset.value = Math.abs(container.value?.[isColumn ? 'scrollTop' : 'scrollLeft'] ?? 0);
    length.value = container.value?.[isColumn ? 'clientHeight' : 'clientWidth'] ?? 0;
  }

  function scrollTo(
    index: number,
    { behavior, block = 'start', inline = 'nearest' }: ScrollToOptions = {},
  ): void {
    measure();
    const at = clamp(index, 0, Math.max(0, count.value - 1));
    const start = starts.value(at);
    const slack = length.value - (starts.value(at + 1) - start);
    const place = {
      start,
      center: start - slack / 2,
      end: start - slack,
      nearest: clamp(offset.value, start - slack, start),
    }[isColumn ? block : inline];
    container.value?.scrollTo({ [isColumn ? 'top' : 'left']: place, behavior });
    measure();
  }

  useResizeObserver(container, measure);
  return {
    scrollTo,
    list: computed(() =>
      unref(items)
        .slice(first.value, end.value)
        .map((data, at) => ({ data, index: first.value + at })),
    ),
    containerProps: {
      ref: container,
      onScroll: measure,
      style: isColumn ? { overflowY: 'auto' } : { overflowX: 'auto' },
    },
    wrapperProps: computed(() => {
      const skipped = starts.value(first.value);
      const [margin, rest] = [`${skipped}px`, `${starts.value(count.value) - skipped}px`];
      return {
        style: isColumn
          ? { width: '100%', height: rest, marginTop: margin }
          : { height: '100%', width: rest, marginLeft: margin, display: 'flex' },
      };
    }),
  };
}
