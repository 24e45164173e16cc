export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export type { PictureSource } from '../../core/picture/load-picture.js';
export {
  letterArt,
  type LetterArtController,
  type LetterArtOptions,
  type LetterArtSource,
  type LetterArtState,
} from './letter-art.js';
export { type BlobOptions, Letters } from './letters.js';
export type { MarkupOptions } from './markup-output.js';
export {
  type CharacterDistribution,
  CharacterDistributions,
  type HueRotation,
  HueRotations,
  type LettersOptions,
  type ResolvedLettersOptions,
} from './options.js';
export { type LetterPresetName, letterPresets } from './presets.js';
export type { Dimensions } from './letter-renderer.js';
export type { AnsiOptions, TextOptions } from './text-output.js';
