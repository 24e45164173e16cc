import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { succeeds } from '../../scripts/run-command.js';

/** Packs what is built, once, for every app to install. */
export default function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'limner-pack-'));
  if (!succeeds('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder]))
    throw new Error('Could not pack the package');
  provide('tarball', join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true, force: true });
}
