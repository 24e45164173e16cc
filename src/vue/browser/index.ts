export {
  useElementVisibility,
  useIntersectionObserver,
  useMouse,
  useResizeObserver,
  useScroll,
} from './elements.js';
export { onClickOutside, onKeyStroke, useEventListener } from './events.js';
export { useRafFn, useTransition } from './frames.js';
export { useRefHistory } from './history.js';
export { useClipboard, useDark, useMediaQuery, usePreferredDark } from './preferences.js';
export { useLocalStorage, useSessionStorage } from './storage.js';
export { useUrlSearchParams } from './url-params.js';
export { createGlobalState, useCounter, useCycleList, useToggle } from './values.js';
