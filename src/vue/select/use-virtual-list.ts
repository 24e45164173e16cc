import { computed, type ComputedRef, type MaybeRefOrGetter, toValue } from 'vue';
import {
  createVirtualList,
  type VirtualList,
  type VirtualListOptions,
  type VirtualListState,
} from '../../controls/select/virtual-list.js';
import { useHeadless } from '../use-headless.js';

/** The rows of a long list that are worth rendering. `scrollerRef` is the `:ref` of the element that scrolls. */
export function useVirtualList(options: MaybeRefOrGetter<VirtualListOptions>): {
  items: ComputedRef<VirtualListState['items']>;
  contentStyle: ComputedRef<VirtualListState['contentStyle']>;
  scrollerRef: (element: unknown) => void;
  scrollToIndex: VirtualList['scrollToIndex'];
} {
  const [state, list] = useHeadless(createVirtualList, () => ({ ...toValue(options) }));
  return {
    items: computed(() => state.value.items),
    contentStyle: computed(() => state.value.contentStyle),
    scrollerRef: (element) => list.attach(element as Element | null),
    scrollToIndex: list.scrollToIndex,
  };
}
