import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { run } from '../support/node.js';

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
