import { serveJobs } from '../process-pool.js';
import { runLettersJob } from './job.js';

serveJobs(runLettersJob);
