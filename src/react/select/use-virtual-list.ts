import {
  createVirtualList,
  type VirtualList,
  type VirtualListOptions,
  type VirtualListState,
} from '../../controls/select/virtual-list.js';
import { useHeadless } from '../use-headless.js';

/** The rows of a long list that are worth rendering. `scrollerRef` goes on the element that scrolls. */
export function useVirtualList(options: VirtualListOptions): Pick<
  VirtualListState,
  'items' | 'contentStyle'
> & {
  scrollerRef: VirtualList['attach'];
  scrollToIndex: VirtualList['scrollToIndex'];
} {
  const [{ items, contentStyle }, list] = useHeadless(createVirtualList, options);
  return {
    // The controller hears of a shorter list only after this render.
    items: items.filter(({ index }) => index < (options.count ?? 0)),
    contentStyle,
    scrollerRef: list.attach,
    scrollToIndex: list.scrollToIndex,
  };
}
