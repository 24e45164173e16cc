import { clamp } from '../../core/clamp.js';
import { applyOptions, type GivenValue } from '../../core/options.js';
import { type PageItemsOptions, paginationRules, resolveItemOptions, SCOPE } from './options.js';

export interface PageItem {
  type: 'prev' | 'next' | 'page' | 'firstPage' | 'lastPage' | 'ellipsis';
  /** The page that it leads to. For an ellipsis, the nearest page that it hides. */
  value: number;
  label: string;
  current: boolean;
  disabled: boolean;
}

/** The items of a pagination bar. Their number is the same on every page. */
export function pageItems(
  givenPage?: GivenValue<number>,
  givenTotal?: GivenValue<number>,
  itemOptions?: PageItemsOptions | null,
): PageItem[] {
  const given = { currentPage: givenPage, totalPages: givenTotal, options: itemOptions };
  const {
    currentPage = 1,
    totalPages = 0,
    options = {},
  } = applyOptions(SCOPE, paginationRules, given);
  const { ellipsis, firstPage, lastPage, pages, prev, next } = resolveItemOptions(options);
  if (totalPages === 0) return [];

  const current = clamp(Math.floor(currentPage), 1, totalPages);
  const count = pages.show ? pages.count : 1;
  const marks = (side: string): boolean => pages.show && ['both', side].includes(ellipsis.show);
  const slotsBefore = Number(firstPage.show) + Number(marks('before'));
  const slotsAfter = Number(lastPage.show) + Number(marks('after'));

  // Near an end, the run takes over that end's slots. So the count holds, and a gap is never one page.
  let start = current - Math.floor((count - 1) / 2);
  let end = Math.min(totalPages, start + (count - 1));
  if (totalPages <= slotsBefore + count + slotsAfter) [start, end] = [1, totalPages];
  else if (start - 1 <= slotsBefore) [start, end] = [1, slotsBefore + count];
  else if (totalPages - end <= slotsAfter)
    [start, end] = [totalPages - slotsAfter - count + 1, totalPages];

  const items: PageItem[] = [];
  function add(type: PageItem['type'], value: number, label = `${value}`, disabled = false): void {
    items.push({ type, value, label, current: type === 'page' && value === current, disabled });
  }
  if (prev.show) add('prev', Math.max(1, current - 1), prev.label, current === 1);
  if (start > 1 && firstPage.show) add('firstPage', 1);
  if (start > 1 && marks('before')) add('ellipsis', start - 1, ellipsis.label, true);
  for (let page = start; page <= end; page++) add('page', page);
  if (end < totalPages && marks('after')) add('ellipsis', end + 1, ellipsis.label, true);
  if (end < totalPages && lastPage.show) add('lastPage', totalPages);
  if (next.show) add('next', Math.min(totalPages, current + 1), next.label, current === totalPages);
  return items;
}
