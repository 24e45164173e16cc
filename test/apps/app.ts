import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, inject } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { run } from '../support/node.js';

export const QUIET = {
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
};

/** For an app whose packages our lock does not hold, so that later releases cannot break its test. */
export const AS_LAST_TESTED = ['--before=2026-12-24'];

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** The version that this repository is locked to. */
export function lockedVersion(name) {
  return readJson(join(root, 'package-lock.json')).packages[`node_modules/${name}`].version;
}

/** The entries that a page may import with no framework. */
export const PLAIN_ENTRIES = Object.keys(readJson(join(root, 'package.json')).exports)
  .filter((path) => /^\.\/\w+$/.test(path) && !/^\.\/(node|vite|react|vue)$/.test(path))
  .map((path) => `limner${path.slice(1)}`);

/**
 * An app outside the repository, for the length of a suite: a copy of `sources`, with the packed
 * package installed. Only what the app asks for can be resolved from there.
 */
export function useApp(sources, { dependencies, flags = [] } = {}) {
  const app = {
    folder: '',
    path: (name) => join(app.folder, name),
    has: (name) => existsSync(app.path(`node_modules/${name}`)),
    write: (name, content) => writeFileSync(app.path(name), content),
    run: (command, ...args) => run(command, args, { cwd: app.folder, env: QUIET }),
    async succeed(command, ...args) {
      const result = await app.run(command, ...args);
      expect(result.code, result.stdout + result.stderr).toBe(0);
      return result;
    },
  };

  beforeAll(async () => {
    app.folder = mkdtempSync(join(tmpdir(), 'limner-app-'));
    const filter = (path) => !/^(node_modules|dist|\.npmrc)$/.test(basename(path));
    for (const source of sources)
      cpSync(join(root, source), app.folder, { recursive: true, filter });

    const manifest = existsSync(app.path('package.json'))
      ? readJson(app.path('package.json'))
      : { private: true, type: 'module' };
    const limner = `file:${inject('tarball')}`;
    manifest.dependencies = { ...manifest.dependencies, ...dependencies, limner };
    app.write('package.json', JSON.stringify(manifest));
    // npm keeps the versions in a lock that fit, and drops the rest: so a new release elsewhere changes nothing here.
    cpSync(join(root, 'package-lock.json'), app.path('package-lock.json'));
    const plainly = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];
    await app.succeed('npm', 'install', ...plainly, ...flags);
  });
  afterAll(() => rmSync(app.folder, { recursive: true, force: true }));

  return app;
}
