import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../scripts/chromium.js';
import { root, succeeds } from '../scripts/run-command.js';

/** The packages that we measure against are installed only when a benchmark needs them. */
export function installPeers() {
  if (existsSync(new URL('node_modules', import.meta.url))) return;
  // Their own peers, such as React, are those of the project.
  if (!succeeds('npm', ['ci', '--prefix', 'bench', '--ignore-scripts', '--legacy-peer-deps']))
    throw new Error('Could not install the peers.');
}

/** Linux hands a parent's peak memory on to its child, but not to a shell's child. */
export function withOwnPeak(command) {
  return process.platform === 'win32' ? command : ['sh', '-c', '"$@"; exit $?', 'sh', ...command];
}

export const CLI = join(root, 'dist/src/cli/main.js');

const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** Runs Node with these arguments, and gives its time, start-up included, and its peak resident size. */
export function measureNode(...script) {
  const [file, ...args] = withOwnPeak([process.execPath, '--import', PRINT_PEAK, ...script]);
  const start = performance.now();
  const kibibytes = Number(execFileSync(file, args, { stdio: 'pipe' }));
  return { seconds: (performance.now() - start) / 1000, megabytes: (kibibytes * 1024) / 1e6 };
}

/** Prints one figure. `met` says whether it reaches `target`, where there is one. */
export function report(name, figure, target, met) {
  const verdict = target ? `${met ? 'meets' : 'MISSES'} ${target}` : '';
  console.log(`  ${name.padEnd(46)} ${figure.padEnd(40)} ${verdict}`.trimEnd());
}

/**
 * Opens a page in Chromium with the exports of the module at `url` as `window.bench`, and gives it
 * to `use`. The page is cross-origin isolated, which makes its clock precise.
 */
export async function withPage(url, use) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(url)],
    bundle: true,
    minify: true,
    write: false,
    globalName: 'bench',
    tsconfigRaw: {},
    // This folder is a package of its own, so it does not know the project by name.
    plugins: [
      {
        name: 'limner',
        setup: (plugin) =>
          plugin.onResolve({ filter: /^limner\// }, ({ path }) => ({
            path: createRequire(join(root, 'package.json')).resolve(path),
          })),
      },
    ],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const server = createServer((request, response) => {
    const isScript = request.url === '/bench.js';
    response.writeHead(200, {
      'Content-Type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(
      isScript ? outputFiles[0].contents : '<!doctype html><body><script src="/bench.js"></script>',
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await use(page, browser);
  } finally {
    await browser.close();
    server.close();
  }
}
