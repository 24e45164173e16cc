import { functionRule, numberRule } from '../core/options.js';

/** The options of anything that renders many files. */
export const batchRules = { jobs: numberRule(1, 256, 'integer'), onProgress: functionRule };
