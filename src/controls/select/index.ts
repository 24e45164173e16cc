export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export type { SelectOpenerContext, SelectOptionContext } from './layout.js';
export type { LoadMoreRequest, SelectChoice, SelectMessages, SelectOptions } from './options.js';
export type { SelectHeading, SelectOption, SelectRow, SelectValue } from './rows.js';
export { createSearch, type Search } from './search/search.js';
export { createSelect, type SelectController } from './select.js';
export type { SelectState } from './state.js';
export {
  createVirtualList,
  type VirtualItem,
  type VirtualList,
  type VirtualListOptions,
  type VirtualListState,
} from './virtual-list.js';
