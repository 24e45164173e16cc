import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { lockedVersion, PLAIN_ENTRIES, useApp } from './app.js';
import { expectAlive, expectServed } from './cast-checks.js';
import { cast } from './fixtures/shared/cast.js';
import { POLICY, serve, useVisits } from './visit.js';

const visit = useVisits();
const locked = (...names) => Object.fromEntries(names.map((name) => [name, lockedVersion(name)]));
const REACT_18 = { react: '18.3.1', 'react-dom': '18.3.1', '@types/react': '18.3.27' };

describe.each([
  ['React 18', 'react', REACT_18, ['vue']],
  ['React 19', 'react', locked('react', 'react-dom', '@types/react'), ['vue']],
  ['Vue', 'vue', locked('vue'), ['react', '@types/react']],
])('%s', (_, framework, dependencies, strangers) => {
  const app = useApp(['test/apps/fixtures/shared', `test/apps/fixtures/${framework}`], {
    dependencies: { ...dependencies, ...locked('typescript') },
    flags: ['--omit=optional'],
  });

  test('the cast leaves no component out', async () => {
    const list = `console.log(Object.keys(await import('limner/${framework}')).join())`;
    const { stdout } = await app.succeed('node', '--input-type=module', '-e', list);
    const components = stdout
      .trim()
      .split(',')
      .filter((name) => /^[A-Z](?!.*Error$)/.test(name));
    // The provider has no markup, and stands round the hooks.
    const shown = [...Object.keys(cast), ...(framework === 'react' ? ['ClientProvider'] : [])];
    expect(components.sort()).toEqual(shown.sort());
  });

  test('every component renders in Node, and hydrates without a warning', async () => {
    const { stdout: html, stderr } = await app.succeed('node', 'server.js');
    expect(stderr).toBe('');
    expectServed(html);
    app.write(
      'public/index.html',
      `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="client.css"><div id="app">${html}</div><script src="client.js"></script>`,
    );
    await build({
      absWorkingDir: app.folder,
      entryPoints: ['client.js'],
      outdir: 'public',
      bundle: true,
      define: {
        // Only these builds warn.
        'process.env.NODE_ENV': '"development"',
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
      },
    });

    const policy = `${POLICY}; style-src-attr 'unsafe-inline'`;
    const { page, complaints } = await visit(await serve(app.path('public'), policy));
    await expectAlive(page);
    expect(complaints).toEqual([]);
    const kept = await page.evaluate(() => window.served.filter((one) => one.isConnected).length);
    expect(kept).toBe(Object.keys(cast).length);
  });

  test(`every type checks without ${strangers[0]} or Node's types`, async () => {
    expect([...strangers, '@types/node'].filter(app.has)).toEqual([]);
    const entries = [...PLAIN_ENTRIES, `limner/${framework}`];
    app.write(
      'all.ts',
      entries.map((entry, at) => `export * as e${at} from '${entry}';`).join('\n'),
    );
    const flags = `--noEmit --strict --skipLibCheck false --skipDefaultLibCheck --target es2022 --module nodenext`;
    await app.succeed(
      'node',
      'node_modules/typescript/bin/tsc',
      ...flags.split(' '),
      'all.ts',
      'usage.ts',
    );
  });
});
