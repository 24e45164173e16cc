import { serveJobs } from '../process-pool.js';
import { type FileJob, writeFile } from '../write-batch.js';
import type { RenderLettersOptions } from './render.js';
import { letterFiles } from './write.js';

serveJobs((job: FileJob<RenderLettersOptions>) => writeFile(letterFiles, job));
