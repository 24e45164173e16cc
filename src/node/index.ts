export { LimnerError, type LimnerErrorCode } from '../core/errors.js';
export { type LetterFormat, renderLetters, type RenderLettersOptions } from './letters/render.js';
export type { PictureInput } from './picture/input.js';
export { renderClouds, type RenderCloudsOptions } from './clouds/render.js';
export { renderRoll, type RenderRollOptions } from './rolls/render.js';
export { writeRolls, type WriteRollsOptions } from './rolls/write.js';
export { writeLetters, type WriteLettersOptions, type WriteResult } from './letters/write.js';
