import { join } from 'node:path';
import { buildExamples } from './examples/build-examples.js';
import { publicFolder } from './folders.js';
import { writePages } from './pages/write-pages.js';

/** Writes all that VitePress reads. */
export async function writeSources() {
  await Promise.all([writePages(), buildExamples(join(publicFolder, 'examples'))]);
}
