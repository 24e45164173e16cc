import { cloneElement, forwardRef, type HTMLAttributes } from 'react';
import { layOutPagination } from '../controls/pagination/layout.js';
import {
  type PageItemsOptions,
  paginationOptionNames,
  type PaginationOptions,
} from '../controls/pagination/options.js';
import { type PageItem, pageItems } from '../controls/pagination/page-items.js';
import { createPagination } from '../controls/pagination/pagination.js';
import { splitOptions } from '../core/options.js';
import { createPart } from './create-part.js';
import { partRootProps } from './root-props.js';
import { useHeadless } from './use-headless.js';

export interface PaginationProps
  extends PaginationOptions, Omit<HTMLAttributes<HTMLElement>, 'children'> {}

/** A bar of page buttons or links. Its ref is the `nav`. */
export const Pagination = /* @__PURE__ */ forwardRef<HTMLElement, PaginationProps>(
  function Pagination(props, ref) {
    const [options, rest] = splitOptions<PaginationOptions, PaginationProps>(
      paginationOptionNames,
      props,
    );
    const [state, pagination] = useHeadless(createPagination, options);
    const root = layOutPagination(createPart, pagination, state);
    // Cloning only hands the ref on to the element.
    // eslint-disable-next-line react-hooks/refs
    return root && cloneElement(root, { ...partRootProps(root, rest), ref } as object);
  },
);

/** The items of a pagination bar, for markup of your own. */
export function usePagination(
  currentPage?: number,
  totalPages?: number,
  options?: PageItemsOptions,
): { items: PageItem[] } {
  return { items: pageItems(currentPage, totalPages, options) };
}
