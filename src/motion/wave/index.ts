export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export type { WaveMotion, WaveOptions } from './options.js';
export { Wave, type WaveState } from './wave.js';
