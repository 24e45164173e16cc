import { serveJobs } from '../process-pool.js';
import { type FileJob, writeFile } from '../write-batch.js';
import type { RenderArtOptions } from './render.js';
import { artFiles } from './files.js';

serveJobs((job: FileJob<RenderArtOptions>) => writeFile(artFiles, job));
