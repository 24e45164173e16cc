import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundleSize } from '../../scripts/bundle-size.js';
import { root } from '../../scripts/run-command.js';
import { importCode, sizeBudgets } from '../../scripts/size-budgets.js';
import { run } from '../support/node.js';
import { entries, fileOf } from './entries.js';

test.each(entries)('limner/%s imports in bare Node, silently', async (entry) => {
  const args = ['--input-type=module', '-e', `import 'limner/${entry}'`];
  const { code, stdout, stderr } = await run(process.execPath, args, { cwd: root });
  expect([code, stdout, stderr]).toEqual([0, '', '']);
});

test.each(sizeBudgets)('$name from $from keeps to its size', async (budget) => {
  expect(await bundleSize(importCode(budget), budget.firstLoad)).toBeLessThanOrEqual(
    budget.ceiling,
  );
});

test('the React entry is marked for the client', () => {
  expect(readFileSync(fileOf('react'), 'utf8')).toMatch(/^'use client'/);
});
