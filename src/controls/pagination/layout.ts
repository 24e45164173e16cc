import { type CreatePart, flag, icon } from '../parts.js';
import type { PageItem } from './page-items.js';
import type { PaginationController, PaginationState } from './pagination.js';

/** The styled bar, in any framework. */
export function layOutPagination<Node>(
  h: CreatePart<Node>,
  pagination: PaginationController,
  { items, settings }: PaginationState,
): Node | null {
  if ((settings.totalPages ?? 0) < 2) return null;

  function slot(item: PageItem, index: number): Node {
    const { type, value, label, current } = item;
    const tag = type === 'ellipsis' ? 'span' : settings.getHref ? 'a' : 'button';
    const isStep = type === 'prev' || type === 'next';
    // A page keeps its element as the run moves, and so keeps the focus.
    const key = isStep ? type : `${tag}${tag === 'span' ? index : value}`;
    return h(
      'li',
      {
        key,
        'data-type': type,
        'data-current': flag(current),
        'data-disabled': flag(item.disabled),
        'aria-hidden': tag === 'span' || undefined,
      },
      h(
        tag,
        { class: 'limner-pagination-item', ...pagination.getItemProps(item) },
        type === 'prev' && icon(h, 'm12 5-5 5 5 5'),
        h('span', {}, label),
        type === 'next' && icon(h, 'm8 5 5 5-5 5'),
      ),
    );
  }

  return h(
    'nav',
    { class: 'limner-pagination', ...pagination.getRootProps() },
    h('ul', {}, items.map(slot)),
  );
}
