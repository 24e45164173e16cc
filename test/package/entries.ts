import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run-command.js';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The package's modules, such as `letters`, without its stylesheet and its script. */
export const entries = Object.keys(exports)
  .filter((path) => /^\.\/(compat\/|elements\/)?[\w-]+$/.test(path))
  .map((path) => path.slice(2));

export function fileOf(entry) {
  return join(root, exports[`./${entry}`]);
}
