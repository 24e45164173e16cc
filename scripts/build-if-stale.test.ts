import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../test/support/node.js';
import { buildIfStale } from './build-if-stale.js';

test('it builds again only after a change to the source, or a build that failed', () => {
  const project = scratchFolder();
  const at = (path) => join(project, path);
  for (const folder of ['src', 'workbench', 'scripts', 'fonts']) mkdirSync(at(folder));
  for (const file of ['package', 'package-lock', 'tsconfig', 'tsconfig.build'])
    writeFileSync(at(`${file}.json`), '{}');

  function builds(isGood = true) {
    let hasBuilt = false;
    const result = buildIfStale(project, () => {
      rmSync(at('dist'), { recursive: true, force: true });
      mkdirSync(at('dist'));
      hasBuilt = true;
      return isGood;
    });
    expect(result).toBe(isGood);
    return hasBuilt;
  }

  expect([builds(false), builds(), builds()]).toEqual([true, true, false]);
  writeFileSync(at('src/a.test.ts'), '1');
  expect(builds()).toBe(false);
  for (const change of [
    () => writeFileSync(at('src/a.ts'), '1'),
    () => writeFileSync(at('src/a.ts'), '2'),
    () => renameSync(at('src/a.ts'), at('src/b.ts')),
    () => writeFileSync(at('package-lock.json'), '[]'),
    () => rmSync(at('dist'), { recursive: true }),
  ]) {
    change();
    expect([builds(), builds()]).toEqual([true, false]);
  }
});
