export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export type { SvgBorderController, SvgBorderState } from './frame.js';
export type {
  BorderClasses,
  BorderPaint,
  BorderPoint,
  Figure,
  FigureParams,
  SvgBorderOptions,
} from './options.js';
export { type BorderBox, resolvePoint } from './point.js';
export { type BorderPreset, type BorderPresetOptions, borderPresets } from './presets.js';
export { svgBorder } from './svg-border.js';
