export type { Easing } from '../../core/easing.js';
export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export type { ImportWarning } from '../../svg/import/warnings.js';
export { draw } from './draw.js';
export { Drawing } from './drawing.js';
export { type AnimateOptions, animateSVG } from './export/animate-svg.js';
export type { DrawingOptions, DrawnShape, DrawOrder, DrawType } from './options.js';
export type { DrawingState } from './player.js';
export { scan } from './scan.js';
