export type {
  AfterFetchContext,
  BeforeFetchContext,
  OnFetchErrorContext,
  UseFetchOptions,
} from '../../data/index.js';
export type {
  ConnectionStatus as EventSourceStatus,
  ConnectionStatus as WebSocketStatus,
  EventSourceOptions as UseEventSourceOptions,
  SocketOptions as UseWebSocketOptions,
  WorkerFnOptions as UseWebWorkerOptions,
  WorkerStatus as WebWorkerStatus,
} from '../../data/live/index.js';
export type {
  HistoryRecord as UseRefHistoryRecord,
  Serializer,
  UrlParams,
} from '../../data/browser/index.js';
export {
  createGlobalState,
  onKeyStroke,
  useCounter,
  useCycleList,
  useEventListener,
  useIntersectionObserver,
  useRafFn,
  useResizeObserver,
  useToggle,
  useUrlSearchParams,
} from '../../vue/browser/index.js';
export {
  useBroadcastChannel,
  useEventSource,
  useWebWorker,
  useWebWorkerFn,
} from '../../vue/live/index.js';
export { onClickOutside, type OnClickOutsideOptions } from './click-outside.js';
export { useClipboard, type UseClipboardOptions } from './clipboard.js';
export { useDark, type UseDarkOptions } from './dark.js';
export {
  useElementVisibility,
  useMouse,
  type UseMouseOptions,
  useScroll,
  type UseScrollOptions,
} from './elements.js';
export type { EventFilter } from './event-filter.js';
export { createFetch, type CreateFetchOptions, useFetch, type UseFetchReturn } from './fetch.js';
export {
  useManualRefHistory,
  type UseManualRefHistoryOptions,
  useRefHistory,
  type UseRefHistoryOptions,
} from './history.js';
export { type Pausable, useIntervalFn } from './interval.js';
export { useMediaQuery, usePreferredDark } from './media.js';
export { useExtractedObservable, type UseExtractedObservableOptions } from './observable.js';
export { useWebSocket, type UseWebSocketReturn } from './socket.js';
export {
  type RemovableRef,
  useLocalStorage,
  useSessionStorage,
  type UseStorageOptions,
} from './storage.js';
export { syncRef, type SyncRefOptions } from './sync-ref.js';
export { TransitionPresets } from './transition-presets.js';
export { useTransition, type UseTransitionOptions } from './transition.js';
export { useVModel, type UseVModelOptions } from './v-model.js';
export {
  useVirtualList,
  type UseVirtualListItem,
  type UseVirtualListOptions,
  type UseVirtualListReturn,
} from './virtual-list.js';
