export { FzPagination, type FzPaginationProps, usePagination } from './pagination.js';
export type { PaginationItem, PaginationOptions } from './page-slots.js';
export {
  FzProgress,
  FzProgressBar,
  type FzProgressBarProps,
  type FzProgressProps,
} from './progress.js';
export * from './rest.js';
export * as rest from './rest.js';
export {
  FzSelect,
  type FzSelectLabelProps,
  type FzSelectOptionProps,
  type FzSelectOptionsProps,
  type FzSelectProps,
  FzTypeahead,
  type FzSelectOptionsProps as FzTypeaheadOptionsProps,
  type FzSelectProps as FzTypeaheadProps,
} from './select.js';
