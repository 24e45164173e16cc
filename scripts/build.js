// Builds the package and the Workbench into dist/.
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, succeeds } from './run-command.js';

const steps = [
  ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'],
  ['node_modules/vite/bin/vite.js', 'build', 'workbench/app', '--logLevel', 'warn'],
  [
    'node_modules/vite/bin/vite.js',
    'build',
    '-c',
    'scripts/script-tag.config.js',
    '--logLevel',
    'warn',
  ],
];

rmSync(join(root, 'dist'), { recursive: true, force: true });
if (!steps.every((step) => succeeds(process.execPath, step))) process.exit(1);
chmodSync(join(root, 'dist/src/cli/main.js'), 0o755);
