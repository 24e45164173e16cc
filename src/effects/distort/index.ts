export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export { distort, type DistortController, type DistortState } from './distort.js';
export type {
  DistortAnimation,
  DistortDOMState,
  DistortFilter,
  DistortFilterOptions,
  DistortOptions,
  DistortStep,
} from './options.js';
export { distortBackground, distortBorder } from './overlays.js';
