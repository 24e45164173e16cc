import { SCOPE } from '../../pipeline/define-effect.js';
import { alwaysMoves, ART_FORMATS } from '../../pipeline/formats.js';
import type { PictureInput } from '../picture/input.js';
import {
  type BatchOptions,
  type FileRenderer,
  writeBatch,
  type WriteResult,
} from '../write-batch.js';
import { checkArtOptions, renderArt, type RenderArtOptions, saveArt } from './render.js';

export const artFiles: FileRenderer<RenderArtOptions> = {
  name: SCOPE,
  formats: ART_FORMATS,
  readsAll: true,
  script: 'dist/src/node/art/job-process.js',
  check: checkArtOptions,
  render: renderArt,
  write: saveArt,
  // ffmpeg takes every core by itself, and neither a function nor a signal can be sent to a child.
  staysInProcess: ({ format, signal }) => alwaysMoves(format) || !!signal,
};

export type WriteArtOptions = RenderArtOptions & BatchOptions;

/**
 * Renders each input, or each picture and film in a folder, to a file or into a folder. A long film
 * goes straight to the disk. A bad input is an `error` in its result, and the others are written.
 */
export function writeArt(
  inputs: PictureInput | readonly PictureInput[],
  output: string,
  options: WriteArtOptions = {},
): Promise<WriteResult[]> {
  return writeBatch(artFiles, inputs, output, options);
}
