export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export type { Roll, RollContext, RollImageOptions, RollStackOptions } from './options.js';
export { rollImage } from './roll-image.js';
export {
  isFilterRoll,
  isMetaRoll,
  isTransformRoll,
  type RollType,
  RollTypes,
} from './roll-types.js';
export type { RollController, RollState } from './roller.js';
export { type RolledNoise, type RolledStyle, rollStack } from './stack.js';
