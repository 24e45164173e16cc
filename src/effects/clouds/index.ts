export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export { clouds, type CloudsController, type CloudsState } from './clouds.js';
export type { CloudsOptions, SkyColors, SkyName } from './options.js';
