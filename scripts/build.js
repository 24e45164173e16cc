// Builds the package and the Workbench into dist/.
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { inlinePortable, PORTABLE } from './inline-portable.js';
import { root, succeeds } from './run-command.js';

const compile = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'];
const steps = [
  ['scripts/write-recipe-schema.js'],
  ['scripts/build-elements.js'],
  ['node_modules/vite/bin/vite.js', 'build', 'workbench/app', '--logLevel', 'warn'],
  ...['draw', 'animpath', 'rough', 'elements', 'elements-global'].map((mode) => [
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
// Those of the compat entries and the elements stay out of it, as each imports its own.
const sheets = readdirSync(join(root, 'src'), { recursive: true })
  .filter((path) => path.endsWith('.css') && !/^(compat|elements)/.test(path))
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
// esbuild loads at once any module that an entry passes on and that anything uses, even lazily. So
// an effect that is loaded by name gets a copy of its short definition, which no entry passes on.
const generated = join(root, 'dist/src/art/generated');
for (const name of readdirSync(generated).filter((file) => /^lazy-.*\.js$/.test(file))) {
  const text = readFileSync(join(generated, name), 'utf8');
  const [, definition] = /from '(.*)\.js'/.exec(text);
  copyFileSync(join(generated, `${definition}.js`), join(generated, `${definition}.by-name.js`));
  writeFileSync(join(generated, name), text.replace(definition, '$&.by-name'));
}
if (!steps.every((step) => succeeds(process.execPath, step))) process.exit(1);
chmodSync(join(root, 'dist/src/cli/main.js'), 0o755);
