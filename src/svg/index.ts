export { LimnerError, type LimnerErrorCode } from '../core/errors.js';
export type { SvgAttributes } from './builders/attributes.js';
export { svg, type SvgChild } from './builders/elements.js';
export * from './builders/filter-primitives.js';
export {
  filter,
  type FilterAttributes,
  type FilterInput,
  type FilterResult,
} from './builders/filter.js';
export type { ElementNode } from './element-tree.js';
export type { Bounds, Point } from './geometry/matrix.js';
export {
  pathBounds,
  pathLength,
  pointAtLength,
  shapeToPath,
  subpaths,
} from './geometry/measure.js';
export { type ImportOptions, importSVG, type SvgSource } from './import/import-svg.js';
export type { ImportWarning } from './import/warnings.js';
export { toDOM } from './to-dom.js';
export { toMarkup } from './to-markup.js';
