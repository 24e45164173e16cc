export { LimnerError, type LimnerErrorCode } from '../core/errors.js';
export {
  type LetterFormat,
  type PictureInput,
  renderLetters,
  type RenderLettersOptions,
} from './letters/render.js';
export { writeLetters, type WriteLettersOptions, type WriteResult } from './letters/write.js';
