'use client';

// Values are named one by one: with webpack, Next.js refuses `export *` in a client boundary.
export { Art, type ArtHandle, type ArtProps } from './art.js';
export { LetterArt, type LetterArtHandle, type LetterArtProps } from './letter-art.js';
export { Draw } from './draw.js';
export type * from './draw.js';
export { Handwriting } from './handwriting.js';
export type * from './handwriting.js';
export { toReact } from './to-react.js';
export { SvgBorder } from './border.js';
export type * from './border.js';
export { WaveOverlay } from './wave.js';
export type * from './wave.js';
export { FlowProgress, ProgressBar, ProgressRing, Spinner, useFlow } from './progress.js';
export type * from './progress.js';
export {
  ClientProvider,
  LimnerError,
  RequestError,
  callCreateActionWithDefaults,
  callDeleteActionWithDefaults,
  callListActionWithDefaults,
  callPaginatedListActionWithDefaults,
  callRetrieveActionWithDefaults,
  callUpdateActionWithDefaults,
  createClient,
  createFetch,
  resetFetcher,
  setupFetcher,
  useActions,
  useApiFetch,
  useClient,
  useFetch,
  useUploadFile,
} from './data/index.js';
export type * from './data/index.js';
export { Distort, DistortBackground, DistortBorder } from './distort.js';
export type * from './distort.js';
export { Clouds } from './clouds.js';
export type * from './clouds.js';
export { RolledImage } from './rolls.js';
export type * from './rolls.js';
export {
  useBroadcastChannel,
  useEventSource,
  useExtractedObservable,
  useWebSocket,
  useWebWorker,
  useWebWorkerFn,
} from './live/index.js';
export type * from './live/index.js';
export {
  createGlobalState,
  useClickOutside,
  useClipboard,
  useCounter,
  useCycleList,
  useDark,
  useElementVisibility,
  useEventListener,
  useHistory,
  useIntersectionObserver,
  useKeyStroke,
  useLocalStorage,
  useMediaQuery,
  useMouse,
  usePreferredDark,
  useRafFn,
  useResizeObserver,
  useScroll,
  useSessionStorage,
  useToggle,
  useTween,
  useUrlSearchParams,
} from './browser/index.js';
export type * from './browser/index.js';
export { Select, Typeahead, useVirtualList } from './select/index.js';
export type * from './select/index.js';
export { Pagination, usePagination } from './pagination.js';
export type * from './pagination.js';
