import { clamp } from '../../core/clamp.js';
import { type PageItemsOptions, resolveItemOptions } from '../../controls/pagination/options.js';
import { type PageItem, pageItems } from '../../controls/pagination/page-items.js';
import type { GivenValue } from '../../core/options.js';

export type PaginationItem = PageItem;

export interface PaginationOptions extends PageItemsOptions {
  /** Keeps the page in the address. By default it does, as `page`. */
  urlSync?: { syncUrl?: boolean; urlKey?: string };
}

type Resolved = ReturnType<typeof resolveItemOptions>;

function inItalian(given: PaginationOptions): PageItemsOptions {
  const { prev, next, ...others } = given;
  delete others.urlSync;
  return {
    ...others,
    prev: { ...prev, label: prev?.label ?? 'Indietro' },
    next: { ...next, label: next?.label ?? 'Avanti' },
  };
}

/** Unlike our run, Fiscozen's does not grow near an end, so its bar is shorter there. Null is an ellipsis. */
function slotsOf(current: number, total: number, options: Resolved): (number | null)[] {
  const { ellipsis, firstPage, lastPage, pages } = options;
  const [before, after] = ['before', 'after'].map((side) => ['both', side].includes(ellipsis.show));
  const room = pages.count + [firstPage.show, lastPage.show, before, after].filter(Boolean).length;
  const length = total <= room ? total : pages.count;
  const start = clamp(current - Math.floor((length - 1) / 2), 1, total - length + 1);

  /** From the run outwards, on a side with `beyond` more pages, the last of which is `end`. */
  function side(
    beyond: number,
    end: number,
    isAnchored: boolean,
    isMarked: boolean,
  ): (number | null)[] {
    if (beyond <= 1) return beyond && (isAnchored || isMarked) ? [end] : [];
    return [...(isMarked ? [null] : []), ...(isAnchored ? [end] : [])];
  }

  const slots = [
    ...side(start - 1, 1, firstPage.show, before).reverse(),
    ...Array.from({ length }, (_, at) => start + at),
    ...side(total - (start + length - 1), total, lastPage.show, after),
  ];
  const kept = [null, current, firstPage.show && 1, lastPage.show && total];
  return slots.filter((slot) => pages.show || kept.includes(slot));
}

/** `pageItems`, with Fiscozen's words and choice of pages. */
export function fzPageItems(
  currentPage?: GivenValue<number>,
  totalPages?: GivenValue<number>,
  given?: PaginationOptions | null,
): PaginationItem[] {
  const options = inItalian(given ?? {});
  const total = Math.max(0, Number(totalPages) || 0);
  const ours = pageItems(currentPage, total, options);
  const current = ours.find((item) => item.current)?.value;
  if (!current) return [];
  const resolved = resolveItemOptions(options);
  const toItem = (page: number | null): PaginationItem => ({
    type:
      page === null ? 'ellipsis' : page === 1 ? 'firstPage' : page === total ? 'lastPage' : 'page',
    value: page ?? current,
    label: page === null ? resolved.ellipsis.label : `${page}`,
    current: page === current,
    disabled: page === null,
  });
  return [
    ...ours.filter(({ type }) => type === 'prev'),
    ...slotsOf(current, total, resolved).map(toItem),
    ...ours.filter(({ type }) => type === 'next'),
  ];
}
