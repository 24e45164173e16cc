import { useEffect } from 'react';
import { beforeEach, describe, expect, inject, test, vi } from 'vitest';
import { onMounted } from 'vue';
import { drivers } from './hooks.js';
import { openRoom } from './room.js';

let room;
beforeEach(() => void (room = openRoom(inject('scriptedApi'))));

describe.each(drivers)('useFetch in $name', ({ name, run }) => {
  /** Says by chaining in Vue what React says by options. */
  function request(
    { method = 'get', payload, type = 'json', ...options } = {},
    init = {},
    props = {},
  ) {
    return run(
      (limner, prop) => {
        const useFetch = limner.createFetch({ baseUrl: room.url, options: { refetch: true } });
        const body = payload ?? prop('payload');
        return name === 'Vue'
          ? useFetch(prop('url'), init, options)[method](body)[type]()
          : useFetch(prop('url'), init, { ...options, method, payload: structured(body), type });
      },
      { url: '/a', ...props },
    );
  }
  const structured = (body) => (body?.constructor === Object ? { ...body } : body);

  test('a write is sent once, though its options are made anew on each render', async () => {
    const hook = request({ method: 'post', payload: { n: 1 } });
    const sent = await room.answer({ id: 1 }, { status: 201 });
    expect(sent).toMatchObject({
      body: '{"n":1}',
      headers: { 'content-type': 'application/json' },
    });
    await hook.shows({ data: { id: 1 }, statusCode: 201, isFinished: true, canAbort: false });
    await hook.update({ unrelated: 1 });
    expect(await room.all()).toEqual(['POST /a']);
  });

  test('a change of payload sends again', async () => {
    const hook = request({ method: 'put' }, {}, { payload: [1] });
    await room.answer('1');
    await hook.update({ payload: [2] });
    expect((await room.next()).body).toBe('[2]');
  });

  test('a superseded request writes nothing, even if its fetch ignores the abort', async () => {
    const onFetchError = vi.fn();
    const hook = request({ onFetchError, fetch: (url) => fetch(url) });
    const first = await room.next();
    await hook.update({ url: '/b' });
    const second = await room.next();
    await first.reply('"old"', { status: 500 });
    await room.all();
    expect(hook.now()).toMatchObject({
      data: null,
      error: null,
      statusCode: null,
      isFetching: true,
    });
    await second.reply('"new"');
    await hook.shows({ data: 'new', error: null, aborted: false });
    expect(onFetchError).not.toHaveBeenCalled();
  });

  test.each([
    [404, '', { code: 'HTTP_ERROR', status: 404, body: null, message: 'Not Found' }],
    [404, '<h1>Gone</h1>', { code: 'HTTP_ERROR', status: 404, body: '<h1>Gone</h1>' }],
    [400, '{"name":["Required"]}', { status: 400, body: { name: ['Required'] } }],
    [200, '{"cut":', { code: 'BAD_RESPONSE', status: 200 }],
    [204, '', null],
  ])('a %i with the body %j', async (status, body, error) => {
    const hook = request();
    await room.answer(body, { status });
    await hook.shows({ isFinished: true, statusCode: status, data: null, error });
  });

  test.each(['drop', 'cut'])('a connection that fails by %s is an error', async (fault) => {
    const hook = request();
    await room.answer('[1', { fault, headers: { 'Content-Length': 99 } });
    await hook.shows({ isFinished: true, aborted: false, error: { name: 'TypeError' } });
  });

  test('the timeout covers the body', async () => {
    const hook = request({ timeout: 700 });
    const sent = await room.answer('[1', { fault: 'stall' });
    await hook.shows({ aborted: true, error: { code: 'TIMEOUT' } });
    await sent.closed();
  });

  test('a form keeps its boundary, and a query survives', async () => {
    const payload = new FormData();
    payload.set('a', 'b');
    request(
      { method: 'post', payload },
      { headers: [['content-type', 'multipart/form-data']] },
      { url: 'a?q=1#h' },
    );
    const sent = await room.next();
    expect(sent.url).toBe('/a?q=1');
    expect(sent.headers['content-type']).toMatch(/boundary=/);
  });

  test.each([[{ 'X-A': 'own' }], [[['x-a', 'own']]], [new Headers({ 'X-a': 'own' })]])(
    'headers merge from %o',
    async (headers) => {
      const fetchOptions = { headers: new Headers({ 'X-A': 'base', 'X-B': 'base' }) };
      run((limner) => limner.createFetch({ fetchOptions })(room.url, { headers }));
      expect((await room.next()).headers).toMatchObject({ 'x-a': 'own', 'x-b': 'base' });
    },
  );

  test('a hook refreshes a token and executes again', async () => {
    let token = 'old';
    const hook = request({
      immediate: false,
      beforeFetch: ({ options }) => void (options.headers.Authorization = token),
      async onFetchError({ response, execute }) {
        token = 'new';
        if (response.status === 401) await execute();
      },
    });
    const done = hook.now().execute(true);
    await room.answer('', { status: 401 });
    expect((await room.answer('"secret"')).headers.authorization).toBe('new');
    expect((await done).status).toBe(200);
    await hook.shows({ data: 'secret', error: null, isFetching: false });
  });

  test('an execution made while mounting gets through', async () => {
    let begun = false;
    const hook = run((limner) => {
      const result = limner.useFetch(room.url, { immediate: false });
      // StrictMode unmounts once, just after this has run.
      (name === 'Vue' ? onMounted : useEffect)(() => {
        if (!begun) result.execute();
        begun = true;
      });
      return result;
    });
    await room.answer('yes');
    await hook.shows({ data: 'yes', error: null });
  });

  test('a hook that throws ends the request', async () => {
    const hook = request({ beforeFetch: () => Promise.reject('no token') });
    await hook.shows({ isFetching: false, error: { message: 'no token' } });
  });

  test('unmounting drops a read, and lets a write finish unheard', async () => {
    const read = request();
    const reading = await room.next();
    const write = request({ method: 'post', immediate: false });
    const done = write.now().execute();
    const writing = await room.next();
    read.unmount();
    write.unmount();
    await reading.closed();
    await writing.reply('1');
    expect((await done).ok).toBe(true);
    expect(read.now()).toMatchObject({ error: null, aborted: false });
    expect(write.now().data).toBe(null);
  });
});
