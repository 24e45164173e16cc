import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createClient } from '../../src/data/index.js';
import { spyOn } from '../support/browser.js';
import { drivers, vueDriver } from './hooks.js';
import { setUp } from './rest-setup.js';

const PAGE = '<!doctype html><title>Hello</title>';
const JSON_API = 'application/vnd.api+json';
const outcomeOf = (call) =>
  call.then(
    (data) => ['made', data],
    ({ code }) => ['failed', code],
  );

/** Each makes a POST to `books`, and resolves to its data or rejects with its error. */
const posters = {
  'a resource': ({ client }) => client.resource('books').create({ title: 'F' }),
  useCreate: ({ use }) =>
    use((books) => books.useCreate({ throwOnError: true }))
      .now()
      .execute({ title: 'F' }),
  useUploadFile: ({ use }) =>
    use((_, __, lib) => lib.useUploadFile('books', { throwOnError: true }))
      .now()
      .execute(new Blob(['F'])),
  useApiFetch({ use }) {
    const { now } = use((_, __, lib) =>
      lib.useApiFetch('books', { method: 'POST', body: {} }, { immediate: false }),
    );
    return now()
      .execute(true)
      .then(() => now().data);
  },
};

describe.each(Object.entries(posters))('a POST through %s', (_, post) => {
  const made = { id: 6 };
  const refused = ['failed', 'BAD_RESPONSE'];

  // A step is a redirect, as a status and a path, or else a status and a body.
  test.each([
    [
      'a 301 that adds a slash',
      [
        [301, '/books/'],
        [200, [1]],
        [200, [1, 2]],
      ],
      refused,
    ],
    [
      'a 301 to a new version',
      [
        [301, '/v2/books'],
        [200, { results: [] }],
        [200, { results: [] }],
      ],
      refused,
    ],
    [
      'a 307 that adds a slash',
      [
        [307, '/books/'],
        [200, made],
        [200, [made]],
      ],
      ['made', made],
    ],
    [
      'a 308 and a 201',
      [
        [308, '/books/'],
        [201, made],
      ],
      ['made', made],
    ],
    [
      'a 303 to the new item',
      [
        [303, '/books/6'],
        [200, made],
      ],
      ['made', made],
    ],
    [
      "a 302 to the new item's page",
      [
        [302, '/books/6'],
        [200, PAGE],
      ],
      ['made', PAGE],
    ],
    [
      'a 302 to a sign-in page',
      [
        [302, '/accounts/login/'],
        [200, PAGE],
      ],
      refused,
    ],
    [
      'a 302 to a sign-in form as JSON',
      [
        [302, '/users/sign_in'],
        [200, { email: '' }],
      ],
      refused,
    ],
    ["the app's index.html", [[200, PAGE]], refused],
    ['plain text', [[201, 'Created']], ['made', 'Created']],
  ])('is reported truly after %s', async (name, steps, expected) => {
    const scene = setUp(vueDriver.run);
    const outcome = outcomeOf(post(scene));
    for (const [status, body] of steps) {
      if (status < 300) await scene.room.answer(body, { status });
      else await scene.room.answer('', { status, headers: { Location: scene.room.url + body } });
    }
    expect(await outcome).toEqual(expected);
  });

  test('is made, though its 201 is cut short', async () => {
    const uploads = spyOn(XMLHttpRequest.prototype, 'send').mock.contexts;
    const scene = setUp(vueDriver.run);
    const outcome = outcomeOf(post(scene));
    const { reply } = await scene.room.next();
    const headers = { 'Content-Type': 'application/json', 'Content-Length': 99 };
    await reply('{"id', { status: 201, fault: 'stall', headers });
    // `XMLHttpRequest` never shows a status if the break arrives together with it.
    await expect.poll(() => uploads.every(({ status }) => status === 201)).toBe(true);
    await reply('', { fault: 'drop' });
    expect(await outcome).toEqual(['made', null]);
  });
});

describe.each(drivers)('requests in $name', ({ name, run }) => {
  const CACHED = { headers: { 'Cache-Control': 'private, max-age=60' } };
  const posting = (lib, url, payload, payloadType) =>
    name === 'Vue'
      ? lib.useFetch(url).post(payload, payloadType)
      : lib.useFetch(url, { method: 'POST', payload, payloadType });

  test("what is read after a write, or by execute, is not the browser's old copy", async () => {
    const { room, use, client } = setUp(run, { fetchOptions: undefined });
    const list = use((books) => books.useList());
    await room.answer([{ id: 1, title: 'A' }], CACHED);
    await list.shows({ isLoading: false });
    const second = () => client.resource('books').list({ filters: { page: 2 } });
    await Promise.all([second(), room.answer(['old'], CACHED)]);
    expect(await second()).toEqual(['old']);

    use((books) => books.useUpdate({ optimistic: true }))
      .now()
      .execute(1, { title: 'Z' });
    await room.answer('', { status: 204 });
    await room.answer([{ id: 1, title: 'Z', v: 2 }], CACHED);
    await list.shows({ data: [{ title: 'Z', v: 2 }], isLoading: false });
    await Promise.all([second(), room.answer(['new'], CACHED)]);
    expect(await second()).toEqual(['new']);
    expect((await Promise.all([list.now().execute(), room.answer([3], CACHED)]))[0]).toEqual([3]);
  });

  test('useFetch reads afresh after a write too, and sees a POST become a GET', async () => {
    const { room } = setUp(run);
    const list = run((lib) => lib.useFetch(`${room.url}/books`));
    await room.answer('old', CACHED);
    await list.shows({ data: 'old' });
    const write = run((lib) => posting(lib, `${room.url}/books/1/like`, {}));
    await room.answer('', { status: 301, headers: { Location: `${room.url}/books/1/like/` } });
    for (const text of ['form', 'form']) await room.answer(text);
    await write.shows({ error: { code: 'BAD_RESPONSE' } });
    list.now().execute();
    await room.answer('new');
    await list.shows({ data: 'new' });
  });

  test("the user's Content-Type is sent, but not over a form's", async () => {
    const { room, use } = setUp(run, { fetchOptions: { headers: { 'content-type': JSON_API } } });
    const sent = async () => {
      const { headers, body } = await room.answer({});
      return [headers['content-type'], body];
    };
    const create = use((books) => books.useCreate()).now().execute;
    create({ a: 1 });
    expect(await sent()).toEqual([JSON_API, '{"a":1}']);
    use((_, __, lib) => lib.useApiFetch('books', { method: 'POST', body: { a: 2 } }));
    expect(await sent()).toEqual([JSON_API, '{"a":2}']);
    run((lib) => posting(lib, room.url, { a: 3 }, JSON_API));
    expect(await sent()).toEqual([JSON_API, '{"a":3}']);
    create(new FormData());
    expect((await sent())[0]).toMatch(/^multipart.*boundary/);
  });

  test("the client's beforeFetch adds its token to every kind of request, once", async () => {
    const beforeFetch = vi.fn(async ({ url, options }) => ({
      url: `${url}?signed`,
      options: { ...options, headers: { ...options.headers, Authorization: 'Bearer x' } },
    }));
    const scene = setUp(run, { options: { beforeFetch } });
    const calls = [...Object.values(posters), ({ client }) => client.resource('books').list()];
    for (const call of calls) {
      const [{ url, headers }] = await Promise.all([scene.room.answer([]), call(scene)]);
      expect([url, headers.authorization]).toEqual(['/books?signed', 'Bearer x']);
    }
    expect(beforeFetch).toHaveBeenCalledTimes(calls.length);
  });

  test('abort works as a click handler', async () => {
    const { room } = setUp(run);
    const hook = run((lib) => lib.useFetch(room.url));
    await room.next();
    hook.now().abort(new MouseEvent('click'));
    await hook.shows({ aborted: true, error: { name: 'AbortError' } });
  });
});

test('a DELETE is made, though its reply is OK, or its first reply was lost', async () => {
  const { room, client } = setUp();
  const books = client.resource('books');
  await Promise.all([books.delete(1), room.answer('OK')]);
  const outcome = outcomeOf(books.delete(2, { retry: 1 }));
  await room.answer('', { fault: 'drop' });
  await room.answer('', { status: 404 });
  expect(await outcome).toEqual(['made', undefined]);
});

test("the client's other hooks renew a token, change the data and stop a request", async () => {
  let token = 'old';
  const options = {
    beforeFetch: ({ url, options, cancel }) =>
      url.endsWith('/9') ? cancel() : void (options.headers.Authorization = token),
    afterFetch: ({ data }) => ({ data: data.data }),
    async onFetchError({ response, execute }) {
      token = 'new';
      if (response?.status === 401) await execute();
    },
  };
  const { room, client } = setUp(undefined, { options });
  const book = client.resource('books').retrieve(1);
  await room.answer('', { status: 401 });
  expect((await room.answer({ data: { id: 1 } })).headers.authorization).toBe('new');
  expect(await book).toEqual({ id: 1 });
  expect(await outcomeOf(client.resource('books').delete(9))).toEqual(['failed', 'ABORTED']);
});

test("the client's own signal is obeyed", async () => {
  const stop = new AbortController();
  const { room, client } = setUp(undefined, { fetchOptions: { signal: stop.signal } });
  const failing = expect(client.resource('books').list()).rejects.toThrow('signed out');
  const request = await room.next();
  stop.abort(new Error('signed out'));
  await Promise.all([failing, request.closed()]);
});

test('each option that nothing acts on is named, and no other', async () => {
  const warn = spyOn(console, 'warn').mockImplementation(() => {});
  const fetch = async () => Response.json([]);
  const client = createClient({
    baseUrl: '/',
    fetch,
    headers: {},
    csrf: { cookie: 'a' },
    options: { beforefetch() {} },
  });
  onTestFinished(client.destroy);
  await client.resource('books').list({ filter: {} }, { cacheTime: 1, staleTime: 1 });
  await client.resource('books').create({}, { onSuccess() {}, optimistic: true });
  vueDriver.run((lib) =>
    lib.useFetch('/', { immediate: false, credentials: 'omit', body: '', params: {} }),
  );
  expect(warn.mock.calls.map(([message]) => /"(.*)"/.exec(message)[1])).toEqual([
    'headers',
    'beforefetch',
    'cookie',
    'filter',
    'cacheTime',
    'onSuccess',
    'params',
  ]);
});
