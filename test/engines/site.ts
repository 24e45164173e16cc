import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/run-command.js';
import { picturePath } from '../support/node.js';

/** Nothing inline, no eval, no `blob:` or `data:`, and Trusted Types. One policy is for the checks' markup, and one is Vue's. */
export const STRICT = {
  'default-src': "'self'",
  'require-trusted-types-for': "'script'",
  'trusted-types': 'fixture vue',
};

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Limner</title>
<link rel="stylesheet" href="/styles.css"><link rel="stylesheet" href="/page.css">
<body><main></main><div id="beacon"></div><script src="/page.js"></script>`;

const TYPES = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
};

/** Serves the built package in an empty page, under the policy that its address asks for. */
export async function startSite() {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'test/engines/page/page.js')],
    bundle: true,
    minify: true,
    write: false,
    // Without this, `limner/…` would follow the project's paths to the source.
    tsconfigRaw: '{}',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const files = new Map([
    ['/page.js', outputFiles[0].text],
    ['/page.css', readFileSync(join(root, 'test/engines/page/page.css'))],
    ['/styles.css', readFileSync(join(root, 'dist/styles.css'))],
    ['/favicon.ico', ''],
  ]);
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://site');
    if (pathname === '/' || pathname.endsWith('.html')) {
      const policy = [...searchParams].map((directive) => directive.join(' ')).join('; ');
      const headers = policy ? { 'content-security-policy': policy } : {};
      return response
        .writeHead(200, { 'content-type': 'text/html', ...headers })
        .end(files.get(pathname) ?? PAGE);
    }
    const body = pathname.startsWith('/forms/')
      ? readFileSync(picturePath(pathname))
      : files.get(pathname);
    const type = TYPES[extname(pathname)] ?? 'application/octet-stream';
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': type }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    /** Checks may add their own. */
    files,
    addressFor: (policy, path = '/') =>
      `http://127.0.0.1:${server.address().port}${path}?${new URLSearchParams(policy)}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
