import { cloneElement, forwardRef, type HTMLAttributes } from 'react';
import { layOutPagination } from '../controls/pagination/layout.js';
import {
  type PageItemsOptions,
  paginationOptionNames,
  type PaginationOptions,
} from '../controls/pagination/options.js';
import { type PageItem, pageItems } from '../controls/pagination/page-items.js';
import { createPagination, type PaginationController } from '../controls/pagination/pagination.js';
import { type Given, type GivenValue, splitOptions } from '../core/options.js';
import { createPart } from './create-part.js';
import { partRootProps } from './root-props.js';
import { useElementHandle, type WithElementRef } from './use-element-handle.js';
import { useHeadless } from './use-headless.js';

export interface PaginationProps
  extends PaginationOptions, Omit<HTMLAttributes<HTMLElement>, 'children'> {}

/** A bar of page buttons or links. Its ref is the `nav`, with `element` and `controller` on it. */
export const Pagination = /* @__PURE__ */ forwardRef<HTMLElement, PaginationProps>(
  function Pagination(props, ref) {
    const [options, rest] = splitOptions<PaginationOptions, PaginationProps>(
      paginationOptionNames,
      props,
    );
    const [state, pagination] = useHeadless(createPagination, options);
    const rootRef = useElementHandle(ref, pagination);
    const root = layOutPagination(createPart, pagination, state);
    return root && cloneElement(root, { ...partRootProps(root, rest), ref: rootRef } as object);
  },
) as WithElementRef<
  Omit<PaginationProps, keyof PaginationOptions> & Given<PaginationOptions>,
  HTMLElement,
  PaginationController
>;

/** The items of a pagination bar, for markup of your own. */
export function usePagination(
  currentPage?: GivenValue<number>,
  totalPages?: GivenValue<number>,
  options?: PageItemsOptions,
): { items: PageItem[] } {
  return { items: pageItems(currentPage, totalPages, options) };
}
