import { startMarked } from '../../motion/draw/scan.js';
import { StrokeSVG, type StrokeSVGOptions } from './stroke-svg.js';

export type { EasingFunction } from '../../core/easing.js';
export type {
  AnimationType,
  Direction,
  EasingPreset,
  RenderMode,
  StartMode,
} from './stroke-svg.js';
export { StrokeSVG, type StrokeSVGOptions };

/** Starts each `[data-animpath]` element that has no drawing yet. */
export function scan(container: ParentNode | string = document): StrokeSVG[] {
  return startMarked(
    container,
    (element, options) => new StrokeSVG(element, options as StrokeSVGOptions),
  );
}
