import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run-command.js';

/**
 * What each import may cost, in bytes, from each feature's `test/<feature>/sizes.json`. `target` is
 * the aim. Where that is not reached, `ceiling` is what the tests hold it to, so that it cannot
 * grow unnoticed.
 */
export const sizeBudgets = readdirSync(join(root, 'test'), { recursive: true })
  .filter((path) => path.endsWith('sizes.json'))
  .sort()
  .flatMap((path) => JSON.parse(readFileSync(join(root, 'test', path), 'utf8')));

export function importCode({ name, from }) {
  return `export { ${name} } from '${from}';`;
}
