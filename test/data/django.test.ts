import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run-command.js';

// Debian's packages are for Debian's Python, which may not be the first on PATH.
const python = ['/usr/bin/python3', 'python3'].find(
  (command) => spawnSync(command, ['-c', 'import rest_framework, django_filters']).status === 0,
);
let server, browser, page, folder;

beforeAll(async () => {
  if (!python) return;
  folder = mkdtempSync(join(tmpdir(), 'limner-django-'));
  server = spawn(python, [join(root, 'test/data/django/server.py'), join(folder, 'db')]);
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  const died = once(server, 'close').then(() => Promise.reject(new Error(log)));
  const [port] = await Promise.race([once(server.stdout, 'data'), died]);
  const { outputFiles } = await build({
    entryPoints: [join(root, 'src/data/index.ts')],
    bundle: true,
    write: false,
    globalName: 'limner',
  });
  browser = await launchChromium();
  page = await browser.newPage();
  await page.addInitScript(() => Object.defineProperty(navigator, 'onLine', { value: true }));
  await page.goto(`http://127.0.0.1:${Number(port)}/sign-in/`);
  await page.addScriptTag({ content: outputFiles[0].text });
});
beforeEach(({ skip }) =>
  skip(!python, 'needs python3-djangorestframework and python3-django-filters'),
);
afterAll(async () => {
  server?.kill();
  await browser?.close();
  if (folder) rmSync(folder, { recursive: true, force: true });
});

const DJANGO = {
  baseUrl: '/api',
  trailingSlash: true,
  csrf: { enabled: true, cookieName: 'csrftoken', headerName: 'X-CSRFToken' },
};

/** Calls a resource's method in the signed-in page. A failure comes back as its status and body. */
const call = (method, args, { path = 'books', ...config } = {}) =>
  page.evaluate(
    ([config, path, method, args]) => {
      const resource = window.limner.createClient(config).resource(path);
      return resource[method](...args).catch(({ status, body }) => ({ status, body }));
    },
    [{ ...DJANGO, ...config }, path, method, args],
  );
const titles = (books) => books.map(({ title }) => title).join('');
const book = { title: 'Émile & co', genre: 'novel' };

test('a book is created, changed, replaced and deleted', async () => {
  const { id } = await call('create', [book]);
  expect(await call('update', [id, { genre: 'play' }])).toEqual({ ...book, id, genre: 'play' });
  expect(await call('update', [id, book, { partialUpdate: false }])).toEqual({ ...book, id });
  expect(await call('retrieve', [id])).toEqual({ ...book, id });
  expect(await call('delete', [id])).toBeUndefined();
  expect((await call('retrieve', [id])).status).toBe(404);
});

test('without the CSRF token or the slash, a write is not made', async () => {
  const refusal = await call('create', [book], { csrf: { enabled: false } });
  expect(refusal).toEqual({ status: 403, body: { detail: expect.stringContaining('CSRF') } });
  const redirected = await call('create', [book], { trailingSlash: false });
  expect(redirected).toEqual({ status: 200, body: undefined });
  expect((await call('paginatedList', [])).meta.count).toBe(7);
});

test('validation errors and HTML errors keep their bodies', async () => {
  expect(await call('update', [1, { title: 'x' }, { partialUpdate: false }])).toEqual({
    status: 400,
    body: { genre: ['This field is required.'] },
  });
  expect(await call('list', [], { path: 'nowhere' })).toEqual({
    status: 404,
    body: expect.stringContaining('<html'),
  });
});

test.each([
  ['books', 1, 'ABC', 3],
  ['books', 2, 'DEF', 3],
  ['books', 3, 'G', 3],
  ['sized-books', 1, 'ABCDE', 2],
  ['sized-books', 2, 'FG', 2],
  ['offset-books', 2, 'DEF', 3],
  ['offset-books', 3, 'G', 3],
  ['cursor-books', 3, 'G', 3],
])(
  'in %s, page %i is counted, whether or not page_size is obeyed',
  async (path, page, expected, pages) => {
    const { data, meta } = await call('paginatedList', [{ pagination: { page, pageSize: 5 } }], {
      path,
    });
    expect([titles(data), meta]).toEqual([expected, { count: 7, page, pages }]);
  },
);

test('filters and ordering apply', async () => {
  const params = {
    filters: { genre: ['poem', 'play'] },
    ordering: [{ genre: 'asc' }, { title: 'desc' }],
    pagination: {},
  };
  expect(titles(await call('list', [params], { path: 'sized-books' }))).toBe('FCEB');
});
