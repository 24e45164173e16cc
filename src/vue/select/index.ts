export { Select, type SelectHandle, Typeahead } from './select.js';
export { useVirtualList } from './use-virtual-list.js';
