// Builds the package and the Workbench into dist/.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inlinePortable, PORTABLE } from './inline-portable.js';
import { root, succeeds } from './run-command.js';

const compile = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'];
const steps = [
  ['scripts/write-recipe-schema.js'],
  ['node_modules/vite/bin/vite.js', 'build', 'workbench/app', '--logLevel', 'warn'],
  ...['draw', 'animpath'].map((mode) => [
    'node_modules/vite/bin/vite.js',
    'build',
    '-c',
    'scripts/script-tag.config.js',
    '--mode',
    mode,
    '--logLevel',
    'warn',
  ]),
];

rmSync(join(root, 'dist'), { recursive: true, force: true });
mkdirSync(join(root, 'dist'));

// Each feature keeps its rules beside its code, inside `@layer limner`. Users get them as one file.
// Those of the compat entries stay out of it, as each entry imports its own.
const sheets = readdirSync(join(root, 'src'), { recursive: true })
  .filter((path) => path.endsWith('.css') && !path.startsWith('compat'))
  .sort();
writeFileSync(
  join(root, 'dist/styles.css'),
  sheets.map((path) => readFileSync(join(root, 'src', path), 'utf8')).join('\n'),
);

if (!succeeds(process.execPath, compile)) process.exit(1);
for (const name of readdirSync(join(root, 'dist/src'), { recursive: true })) {
  const path = join(root, 'dist/src', name);
  if (PORTABLE.test(name)) writeFileSync(path, await inlinePortable(path));
}
if (!steps.every((step) => succeeds(process.execPath, step))) process.exit(1);
chmodSync(join(root, 'dist/src/cli/main.js'), 0o755);
