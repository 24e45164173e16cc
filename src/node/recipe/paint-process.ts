import { serveJobs } from '../process-pool.js';
import { paintRecipe } from './paint.js';

serveJobs(paintRecipe);
