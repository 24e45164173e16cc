import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';

test('a typed program compiles, and its deliberate mistakes do not', () => {
  const args = ['node_modules/typescript/bin/tsc', '-p', 'test/data'];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
