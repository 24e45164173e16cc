export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export type { PageItemsOptions, PaginationOptions } from './options.js';
export { type PageItem, pageItems } from './page-items.js';
export { createPagination, type PaginationController, type PaginationState } from './pagination.js';
