export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export type { Readable } from '../../core/store.js';
export { type ClipboardOptions, type ClipboardState, createClipboard } from './clipboard.js';
export { createDark, type DarkOptions } from './dark.js';
export { createFrameLoop, type FrameLoopOptions } from './frame-loop.js';
export {
  createHistory,
  type HistoryOptions,
  type HistoryRecord,
  type HistoryState,
} from './history.js';
export { type KeyFilter, type KeyStrokeOptions, watchClickOutside, watchKeys } from './input.js';
export { createMediaQuery } from './media.js';
export { createMouse, type MouseOptions, type MouseState } from './mouse.js';
export { createScroll, type ScrollOptions, type ScrollState } from './scroll.js';
export type { Serializer } from './serializers.js';
export { createStoredValue, type StorageOptions, type StoredValue } from './storage.js';
export { createTween, type TweenOptions } from './tween.js';
export {
  createUrlParams,
  type UrlMode,
  type UrlParams,
  type UrlParamsOptions,
} from './url-params.js';
