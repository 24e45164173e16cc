import { SCOPE } from '../../pipeline/define-effect.js';
import { ART_FORMATS } from '../../pipeline/formats.js';
import type { FileRenderer } from '../write-batch.js';
import { checkArtOptions, renderArt, type RenderArtOptions } from './render.js';

export const artFiles: FileRenderer<RenderArtOptions> = {
  name: SCOPE,
  formats: ART_FORMATS,
  readsSvg: true,
  script: 'dist/src/node/art/job-process.js',
  check: checkArtOptions,
  render: renderArt,
};
