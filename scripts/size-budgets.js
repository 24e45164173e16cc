import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run-command.js';

/**
 * What each import may cost, in bytes, from each feature's `test/<feature>/sizes.json`. The tests
 * hold an import to its `ceiling`, which a file may also call `target`. `firstLoad` marks one
 * whose other chunks load only when they are used.
 */
export const sizeBudgets = readdirSync(join(root, 'test'), { recursive: true })
  .filter((path) => path.endsWith('sizes.json'))
  .sort()
  .flatMap((path) => JSON.parse(readFileSync(join(root, 'test', path), 'utf8')))
  .map(({ name, from, target, ceiling = target, firstLoad }) => ({
    name,
    from,
    ceiling,
    firstLoad,
  }));

export function importCode({ name, from }) {
  // An element's entry exports nothing: it defines its tag.
  if (from.startsWith('limner/elements')) return `import '${from}';`;
  return `export { ${name} } from '${from}';`;
}
