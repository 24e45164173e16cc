import { SCOPE } from '../../effects/letters/options.js';
import type { PictureInput } from '../picture/input.js';
import {
  type BatchOptions,
  type FileRenderer,
  writeBatch,
  type WriteResult,
} from '../write-batch.js';
import {
  LETTER_FORMATS,
  renderLetters,
  type RenderLettersOptions,
  setUpRenderer,
} from './render.js';

export type WriteLettersOptions = RenderLettersOptions & BatchOptions;

export const letterFiles: FileRenderer<RenderLettersOptions> = {
  name: SCOPE,
  formats: LETTER_FORMATS,
  readsAll: false,
  script: 'dist/src/node/letters/job-process.js',
  check: setUpRenderer,
  render: renderLetters,
};

/**
 * Renders pictures to a file or a folder, across the cores. A wrong option rejects before anything
 * is written; a bad picture is an `error` in its result, and the others are written all the same.
 */
export function writeLetters(
  inputs: PictureInput | readonly PictureInput[],
  output: string,
  options: WriteLettersOptions = {},
): Promise<WriteResult[]> {
  return writeBatch(letterFiles, inputs, output, options);
}
