import { dehydrate, hydrate, QueryClient } from '@tanstack/query-core';
import fc from 'fast-check';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createSSRApp } from 'vue';
import { renderToString as vueToString } from 'vue/server-renderer';
import { createClient, RequestError } from '../../src/data/index.js';
import { retryPolicy } from '../../src/data/rest/retry.js';
import { itemUrl } from '../../src/data/rest/urls.js';
import * as react from '../../src/react/index.js';
import * as vue from '../../src/vue/index.js';
import { startScriptedApi } from '../servers/scripted-api.js';
import { openRoom } from './room.js';

const server = await startScriptedApi();
afterAll(server.stop);
let room;
beforeEach(() => void (room = openRoom(server.origins)));
afterEach(() => void (vi.unstubAllGlobals(), vi.restoreAllMocks()));

const clientWith = (config) => createClient({ baseUrl: room.url, retryDelay: 1, ...config });
const books = (config, path = 'books') => clientWith(config).resource(path);
const sentBy = async (call, reply = []) => (await Promise.all([room.answer(reply), call]))[0];

test.each([
  [undefined, 'authors/1/books', '/authors/1/books/7'],
  [undefined, '/books/?v=1#top', '/books/7/?v=1'],
  [true, 'books?v=a%20b', '/books/7/?v=a%20b'],
  [false, 'books/', '/books/7'],
])('with trailingSlash %s, an item of %s is at %s', async (trailingSlash, path, url) => {
  expect((await sentBy(books({ trailingSlash }, path).retrieve(7))).url).toBe(url);
});

test("a query in the base URL survives beside the path's and the filters", async () => {
  const resource = books({ baseUrl: `${room.url}/?key=k` }, 'books?a=1&b=1');
  expect((await sentBy(resource.list({ filters: { b: 2 } }))).url).toBe('/books?key=k&a=1&b=2');
});

test('a read does not join one that was sent with other headers', async () => {
  let user = 'a';
  const resource = books({ fetchOptions: () => ({ headers: { Authorization: user } }) });
  const first = resource.retrieve(7);
  const asA = await room.next();
  user = 'b';
  const second = resource.retrieve(7);
  await room.answer({ user: 'b' });
  await asA.reply({ user: 'a' });
  expect(await Promise.all([first, second])).toEqual([{ user: 'a' }, { user: 'b' }]);
});

test('no key leaves its collection', () => {
  const keys = fc
    .string({ unit: fc.constantFrom(...'./\\%2e?#\t\n é') })
    .filter((pk) => !/^\.{0,2}$/.test(pk));
  fc.assert(
    fc.property(keys, (pk) => {
      const { pathname } = new URL(itemUrl('http://localhost/books', pk));
      expect(pathname.split('/').map(decodeURIComponent)).toEqual(['', 'books', pk]);
    }),
  );
});

test('each convention can be replaced', async () => {
  const conventions = {
    filters: ({ q }) => ({ 'filter[q]': q }),
    ordering: (ordering) => ({ sort: ordering.flatMap(Object.keys) }),
    pagination: ({ page, pageSize }) => ({ offset: (page - 1) * pageSize }),
    page: (data, { page, response }) => ({
      data,
      meta: { page, pages: 9, count: Number(response.headers.get('X-Total')) },
    }),
  };
  const page = books({ conventions }).paginatedList({
    filters: { q: 1 },
    ordering: [{ a: 'asc' }],
    pagination: { page: 2 },
  });
  expect((await room.answer([1], { headers: { 'X-Total': 420 } })).url).toBe(
    '/books?filter%5Bq%5D=1&sort=a&offset=50',
  );
  expect(await page).toEqual({ data: [1], meta: { page: 2, pages: 9, count: 420 } });
});

test('the CSRF token goes on writes to the base origin alone', async () => {
  vi.stubGlobal('document', { cookie: 'x_csrf_token=no; csrf_token=a=b%3D' });
  const csrf = { enabled: true };
  const token = async (call) => (await sentBy(call)).headers['x-csrf-token'];
  expect(await token(books({ csrf }).delete(1))).toBe('a=b=');
  expect(await token(books({ csrf }).list())).toBeUndefined();
  expect(await token(books().delete(1))).toBeUndefined();
  expect(
    await token(books({ csrf, baseUrl: server.origins[1] }, room.url).delete(1)),
  ).toBeUndefined();
});

test('interceptors change or stop a request, and debug logs no token', async () => {
  const debug = vi.spyOn(console, 'debug').mockImplementation(() => {});
  const resource = books({
    debug: true,
    requestInterceptor: async (url, init) =>
      init.method === 'DELETE'
        ? null
        : { ...init, headers: { ...init.headers, Authorization: 'SECRET' } },
    responseInterceptor: async (response) => Response.json((await response.json()).inner),
  });
  const list = resource.list({ filters: { token: 'SECRET' } });
  expect((await room.answer({ inner: [1] })).headers.authorization).toBe('SECRET');
  expect(await list).toEqual([1]);
  await expect(resource.delete(1)).rejects.toMatchObject({ code: 'ABORTED' });
  expect(debug.mock.calls).toEqual([[`[limner/data] GET ${new URL(room.url).pathname}/books 200`]]);
});

test("reads share a request, and one's abort spares the other", async () => {
  const resource = books();
  const stop = new AbortController();
  const aborted = expect(resource.list({}, { signal: stop.signal })).rejects.toThrow('aborted');
  const kept = resource.list();
  const request = await room.next();
  stop.abort();
  await aborted;
  await request.reply([1]);
  expect([await kept, await room.all()]).toEqual([[1], ['GET /books']]);
});

test('a read after a write never joins one from before it, in any resource', async () => {
  const client = clientWith();
  const before = client.resource('totals').list();
  await room.next();
  await sentBy(client.resource('books').create({}));
  const after = client.resource('totals').list();
  await room.answer(['new']);
  expect([await before, await after]).toEqual([['new'], ['new']]);
});

test('a write outdates nested and named resources, and no others', async () => {
  const client = clientWith({ staleTime: 60_000 });
  const paths = ['books/1/notes', 'totals', 'bookshops'];
  for (const path of paths) await sentBy(client.resource(path).list(), ['old']);
  await sentBy(client.resource('books').delete(1, { invalidates: ['totals'] }));
  const lists = Promise.all(paths.map((path) => client.resource(path).list()));
  await room.answer(['new']);
  await room.answer(['new']);
  expect(await lists).toEqual([['new'], ['new'], ['old']]);
});

test.each([
  [undefined, [1, 1], 2],
  [true, [1, 1], 1],
  [true, [1, 2, 1], 3],
])(
  'with deduplication %s, the writes %j make %i requests',
  async (deduplication, values, count) => {
    const resource = books({ deduplication: true });
    const writes = Promise.all(values.map((n) => resource.create({ n }, { deduplication })));
    for (let index = 0; index < count; index++) await room.answer({});
    await writes;
    expect(await room.all()).toHaveLength(count);
  },
);

test('a write is retried on request, as often as asked', async () => {
  const failing = expect(books().create({}, { retry: 1 })).rejects.toBeInstanceOf(RequestError);
  await room.answer('', { status: 502 });
  await room.answer('', { status: 502 });
  await failing;
  expect(await room.all()).toHaveLength(2);
});

test("a server's Retry-After is obeyed", async () => {
  const failing = expect(books({ retryDelay: 30_000 }).list()).rejects.toMatchObject({
    status: 503,
  });
  await room.answer('', { status: 429, headers: { 'Retry-After': 0 } });
  await room.answer('', { status: 503, headers: { 'Retry-After': 3600 } });
  await failing;
  expect(await room.all()).toHaveLength(2);
});

test('waits double, and Retry-After overrules them', () => {
  const { retry, retryDelay } = retryPolicy(3);
  const failure = (status, headers) =>
    new RequestError('HTTP_ERROR', '', { response: new Response('', { status, headers }) });
  expect([0, 1, 2, 9].map((count) => retryDelay(count, failure(500)))).toEqual([
    500, 1000, 2000, 30_000,
  ]);
  expect(retryDelay(0, failure(429, { 'Retry-After': '7' }))).toBe(7000);
  expect(retry(0, failure(429, { 'Retry-After': '3600' }))).toBe(false);
  expect([400, 404, 408, 429, 500].filter((status) => retry(0, failure(status)))).toEqual([
    429, 500,
  ]);
});

test('destroy settles and closes what is under way', async () => {
  const client = clientWith();
  const calls = Promise.allSettled([client.resource('a').list(), client.resource('a').create({})]);
  const requests = [await room.next(), await room.next()];
  client.destroy();
  expect((await calls).map(({ reason }) => reason.code)).toEqual(['ABORTED', 'ABORTED']);
  for (const request of requests) await request.closed();
  expect(client.queryClient.getQueryCache().getAll()).toEqual([]);
});

test('bad input is named', async () => {
  expect(() => createClient({})).toThrow('baseUrl must be a string, got undefined');
  expect(() => clientWith({ timeout: 'five' })).toThrow(
    'timeout must be a number, 0 or more, got "five"',
  );
  await expect(books().list({ ordering: [{ a: 'up' }] })).rejects.toThrow(
    'asc, desc or none, got "up"',
  );
  await expect(books().list({ filters: { a: {} } })).rejects.toThrow('the parameter a must be');
  expect(() => vue.useActions('a').useList()).toThrow('call setupFetcher');
});

const renderers = {
  React(client) {
    const Books = () => String(react.useActions('books').useList().data);
    return renderToString(createElement(react.ClientProvider, { client }, createElement(Books)));
  },
  Vue(client) {
    const app = createSSRApp({
      setup() {
        const { data } = vue.useActions('books').useList();
        return () => String(data.value);
      },
    });
    vue.provideClient(client, app);
    return vueToString(app);
  },
};

test.each(['React', 'Vue'])(
  "a %s server renders its own client's replies, and asks for nothing",
  async (name) => {
    const client = clientWith();
    await sentBy(client.resource('books').list(), ['Emma']);
    expect(await renderers[name](client)).toBe('Emma');
    expect(await renderers[name](clientWith())).toBe('null');
    const queryClient = new QueryClient();
    hydrate(queryClient, JSON.parse(JSON.stringify(dehydrate(client.queryClient))));
    expect(await renderers[name](clientWith({ queryClient }))).toBe('Emma');
    expect(await room.all()).toHaveLength(1);
  },
);
