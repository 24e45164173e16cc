import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { picturePath } from '../support/node.js';
import { PLAIN_ENTRIES, useApp } from './app.js';
import { serve, useVisits } from './visit.js';

const visit = useVisits();
const app = useApp([], { flags: ['--omit=optional'] });
const limner = (...args) => app.run('node', 'node_modules/.bin/limner', ...args);

test('no canvas and no framework is installed', () => {
  expect(['limner', '@napi-rs/canvas', 'sharp', 'react', 'vue', 'vite'].filter(app.has)).toEqual([
    'limner',
  ]);
});

// What frameworks/next.test.ts proves in Next.js itself.
test('limner/react is a client boundary that names each export', () => {
  const code = readFileSync(app.path('node_modules/limner/dist/src/react/index.js'), 'utf8');
  expect(code).toMatch(/^'use client';/);
  expect(code).not.toMatch(/^export \*/m);
});

test('every browser entry loads, in Node and in a page', async () => {
  const imports = PLAIN_ENTRIES.map((entry, at) => `import * as e${at} from '${entry}';`);
  const counts = PLAIN_ENTRIES.map((_, at) => `Object.keys(e${at}).length`);
  app.write(
    'all.js',
    `${imports.join('\n')}\nglobalThis.loaded = [${counts}].filter(Boolean).length;`,
  );
  expect((await app.succeed('node', 'all.js')).stderr).toBe('');

  await build({
    absWorkingDir: app.folder,
    entryPoints: ['all.js'],
    outdir: 'public',
    bundle: true,
  });
  app.write('public/index.html', '<!doctype html><script src="all.js"></script>');
  const { page, complaints } = await visit(await serve(app.path('public')));
  // `limner/elements` exports only types.
  expect(await page.evaluate(() => window.loaded)).toBe(PLAIN_ENTRIES.length - 1);
  expect(await page.evaluate(() => !!customElements.get('limner-art'))).toBe(true);
  expect(PLAIN_ENTRIES).toContain('limner/letters');
  expect(complaints).toEqual([]);
});

test.each([
  'letters a.png -o out.png',
  'letters a.png b.png -o out/',
  'rolls a.png -o out.png',
  'clouds -o out.png',
])('limner %s says what to install', async (command) => {
  for (const name of ['a.png', 'b.png'])
    copyFileSync(picturePath('forms/reference.png'), app.path(name));
  const { code, stderr } = await limner(...command.split(' '));
  expect(stderr).toMatch('npm install @napi-rs/canvas');
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([code, existsSync(app.path('out.png'))]).toEqual([1, false]);
});

test('limner draw needs no canvas', async () => {
  app.write(
    'a.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M1 1h7v7z"/></svg>',
  );
  expect((await limner('draw', 'a.svg')).stdout).toMatch('@keyframes');
});
