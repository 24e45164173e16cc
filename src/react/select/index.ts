export { Select, type SelectHandle, type SelectProps, Typeahead } from './select.js';
export { useVirtualList } from './use-virtual-list.js';
