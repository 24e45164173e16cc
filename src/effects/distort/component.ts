import type { Handle } from '../../core/controller.js';
import type { DistortController } from './distort.js';

/** The element that `<Distort>` renders without `as`. */
export const DEFAULT_TAG = 'div';

/** What a ref to `<Distort>` holds. */
export interface DistortHandle
  extends Pick<DistortController, 'refreshSeed'>, Handle<HTMLElement, DistortController> {}
