export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export type { DrawingState as HandwritingState } from '../playback.js';
export { handwrite, type HandwritingController } from './handwrite.js';
export type { HandwritingOptions } from './options.js';
