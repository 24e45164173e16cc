import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundleSize } from '../../scripts/bundle-size.js';
import { docsWithTables } from '../../scripts/option-tables.js';
import { root } from '../../scripts/run-command.js';
import { importCode, sizeBudgets } from '../../scripts/size-budgets.js';
import { run } from '../support/node.js';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => /^\.\/\w+$/.test(path))
  .map((path) => path.slice(2));

test.each(entries)(
  'limner/%s imports in bare Node, and exports what is on record',
  async (entry) => {
    const program = `console.log(Object.keys(await import('limner/${entry}')).join('\\n'))`;
    const { stdout, stderr } = await run(process.execPath, ['--input-type=module', '-e', program], {
      cwd: root,
    });
    expect(stderr).toBe('');
    await expect(stdout).toMatchFileSnapshot(`exports/${entry}.txt`);
  },
);

test.each(sizeBudgets)('$name from $from keeps to its size', async (budget) => {
  expect(await bundleSize(importCode(budget))).toBeLessThanOrEqual(budget.ceiling ?? budget.target);
});

test('the React entry is marked for the client', () => {
  expect(readFileSync(join(root, exports['./react']), 'utf8')).toMatch(/^'use client'/);
});

test('the option tables in the docs are those of the schemas (npm run docs)', async () => {
  for (const { current, wanted } of await docsWithTables()) expect(current).toBe(wanted);
});
