import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, succeeds } from './run-command.js';

const FOLDERS = ['src', 'workbench', 'scripts', 'fonts'];
const FILES = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json'];

function hashOfInputs(project) {
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(join(project, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [...FILES, ...inFolders.sort()]) {
    const file = join(project, path);
    if (!path.endsWith('.test.ts') && statSync(file).isFile())
      hash.update(`\0${path}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** Builds the package, unless `dist` was built from the very same files. Returns whether all is well. */
export function buildIfStale(
  project = root,
  build = () => succeeds(process.execPath, ['scripts/build.js']),
) {
  // Every build empties `dist`, so the stamp cannot outlive the build that it describes.
  const stamp = join(project, 'dist/.inputs-hash');
  const wanted = hashOfInputs(project);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return true;
  if (!build()) return false;
  writeFileSync(stamp, wanted);
  return true;
}
