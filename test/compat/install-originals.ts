import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run-command.js';
import { run } from '../support/node.js';

const MANIFESTS = join(root, 'test/compat/originals');

async function succeed(cwd, command, ...args) {
  const { code, stderr } = await run(command, args, { cwd });
  if (code) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`);
}

/** Installs the originals, and compiles react-md's stylesheet, once for each lock file. Returns their folder. */
export async function installOriginals() {
  const lock = readFileSync(join(MANIFESTS, 'package-lock.json'));
  const hash = createHash('sha256').update(lock).digest('hex').slice(0, 12);
  const folder = join(root, 'node_modules/.cache', `limner-originals-${hash}`);
  if (existsSync(join(folder, 'react-md.css'))) return folder;
  cpSync(MANIFESTS, folder, { recursive: true });
  await succeed(folder, 'npm', 'ci', '--legacy-peer-deps', '--ignore-scripts', '--no-audit');
  writeFileSync(
    join(folder, 'react-md.scss'),
    '@use "pkg:@react-md/core" as core; @include core.styles;',
  );
  const sass = ['node_modules/sass/sass.js', '--quiet', '--no-error-css', '--pkg-importer=node'];
  await succeed(folder, process.execPath, ...sass, 'react-md.scss', 'react-md.css');
  return folder;
}
