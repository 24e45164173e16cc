import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { run, scratchFolder } from '../support/node.js';
import { entries } from './entries.js';

test(
  'each *.types.ts, which uses the built package as an app would, type-checks',
  { timeout: 180_000 },
  async () => {
    const files = readdirSync(join(root, 'test'), { recursive: true }).filter((path) =>
      /\.types\.tsx?$/.test(path),
    );
    const flags =
      '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --jsx react-jsx'.split(
        ' ',
      );
    const { code, stdout } = await run(
      process.execPath,
      ['node_modules/typescript/bin/tsc', ...flags, ...files.map((path) => join('test', path))],
      { cwd: root },
    );
    expect([code, stdout]).toEqual([0, '']);
  },
);

test('attw finds the types of every entry right', { timeout: 180_000 }, async () => {
  // Packing the checkout itself would run its build, under the other tests' feet.
  const copy = scratchFolder();
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  cpSync(join(root, 'dist/src'), join(copy, 'dist/src'), { recursive: true });
  const attw = join(root, 'node_modules/@arethetypeswrong/cli/dist/index.js');
  const flags = ['--pack', '--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii'];
  const { code, stdout, stderr } = await run(
    process.execPath,
    [attw, copy, ...flags, '--entrypoints', ...entries],
    { cwd: copy },
  );
  expect(code, stdout + stderr).toBe(0);
  // It also ends well for a package with no types at all.
  expect(stdout.match(/^bundler: 🟢/gm)).toHaveLength(entries.length);
});
