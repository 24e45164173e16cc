export {
  useElementVisibility,
  useIntersectionObserver,
  useMouse,
  useResizeObserver,
  useScroll,
} from './elements.js';
export { useClickOutside, useEventListener, useKeyStroke } from './events.js';
export { useRafFn, useTween } from './frames.js';
export { useClipboard, useDark, useMediaQuery, usePreferredDark } from './preferences.js';
export { useLocalStorage, useSessionStorage, useUrlSearchParams } from './storage.js';
export { createGlobalState, useCounter, useCycleList, useHistory, useToggle } from './values.js';
