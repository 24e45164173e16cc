'use client';

export {
  getConfusedDelayTime,
  getDelayConfusionFactor,
  getDelayTime,
  ImageWife,
  type ImageWifeProps,
} from './image-wife.js';
export {
  brightnessFilter,
  contrastFilter,
  getRollRandomConstMap,
  getRollRandomNegativeMap,
  getRollRandomStyleExpressionGeneratorMap,
  hueRotateFilter,
  invertHueRotateFilter,
  isFilterRoll,
  isMetaRoll,
  isTransformRoll,
  MetaRollDoResetEachTick,
  MetaRollDontResetEachTick,
  MetaRollFiftiethChance,
  MetaRollHalfChance,
  MetaRollHundredthChance,
  MetaRollQuarterChance,
  MetaRollTenthChance,
  reflectTransform,
  RollTypes,
  rotateTransform,
  saturateFilter,
  sepiaFilter,
} from './roll-types.js';
export type { RollBaseTypes } from './rolls.js';
