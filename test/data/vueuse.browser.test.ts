import * as vueUse from '@vueuse/core';
import { beforeEach, describe, expect, inject, test, vi } from 'vitest';
import { ref } from 'vue';
import * as limner from '../../src/vue/index.js';
import { vueDriver } from './hooks.js';
import { openRoom } from './room.js';

let room;
beforeEach(() => void (room = openRoom(inject('scriptedApi'))));
const { run } = vueDriver;

describe.each([
  ['VueUse', vueUse],
  ['Limner', limner],
])('one program, importing from %s', (_, { useFetch, createFetch }) => {
  test('awaits text, and leaves the response unread', async () => {
    const request = useFetch(room.url);
    expect(request.isFetching.value).toBe(false);
    await room.answer('{"a":1}');
    const { data, response, statusCode, isFinished } = await request;
    expect([data.value, statusCode.value, isFinished.value]).toEqual(['{"a":1}', 200, true]);
    expect(await response.value.json()).toEqual({ a: 1 });
  });

  test.each([
    ['post', [{ a: 1 }], '{"a":1}', 'application/json'],
    ['put', [[1]], '[1]', 'application/json'],
    ['patch', ['x', 'text'], 'x', 'text/plain'],
    ['post', ['<a/>', 'application/xml'], '<a/>', 'application/xml'],
    ['delete', [], '', undefined],
    ['options', [], '', undefined],
    ['head', [], '', undefined],
  ])('chains %s(%j)', async (method, args, body, type) => {
    const chain = useFetch(room.url)[method];
    const request = chain(...args).blob();
    const sent = await room.answer();
    expect([sent.method, sent.body, sent.headers['content-type']]).toEqual([
      method.toUpperCase(),
      body,
      type,
    ]);
    expect((await request).data.value).toBeInstanceOf(Blob);
  });

  test('prints an error, and goes back to initialData', async () => {
    const { execute, error, data } = useFetch(room.url, { immediate: false, initialData: 'none' });
    await Promise.all([execute(), room.answer('some')]);
    await Promise.all([
      expect(execute(true)).rejects.toThrow('Not Found'),
      room.answer('', { status: 404 }),
    ]);
    expect([`${error.value}`, data.value]).toEqual(['Not Found', 'none']);
  });

  test('refetches on a change deep in the payload, or of the URL', async () => {
    const [url, payload] = [ref(`${room.url}/a`), ref({ list: [1] })];
    run(() => useFetch(url, { refetch: true }).post(payload));
    await room.answer();
    payload.value.list.push(2);
    expect((await room.answer()).body).toBe('{"list":[1,2]}');
    url.value = `${room.url}/b`;
    await room.answer();
    expect(await room.all()).toEqual(['POST /a', 'POST /a', 'POST /b']);
  });

  test('aborts, cancels, and tells its listeners', async () => {
    const events = [];
    const hook = run(() => useFetch(room.url));
    for (const name of ['Response', 'Error', 'Finally'])
      hook.now()[`onFetch${name}`](() => events.push(name));
    hook
      .now()
      .onFetchError(() => events.push('removed'))
      .off();
    await room.next();
    expect(hook.now().canAbort).toBe(true);
    hook.now().abort();
    await hook.shows({ aborted: true, isFinished: true });
    await Promise.all([hook.now().execute(), room.answer()]);
    expect(events).toEqual(['Error', 'Finally', 'Response', 'Finally']);

    const fetch = vi.fn();
    await useFetch(room.url, { fetch, beforeFetch: ({ cancel }) => cancel() });
    expect(fetch).not.toHaveBeenCalled();
  });

  test('replaces an error and its data', async () => {
    const onFetchError = ({ data }) => ({ error: new Error(data.detail), data: 'fallback' });
    const request = useFetch(room.url, { updateDataOnError: true, onFetchError }).json();
    await room.answer({ detail: 'Nope' }, { status: 403 });
    const { error, data } = await request;
    expect([error.value.message, data.value]).toEqual(['Nope', 'fallback']);
  });

  test.each([
    ['chain', 'x12'],
    ['overwrite', 'x2'],
  ])('combines hooks by %s', async (combination, expected) => {
    const adding = (text) => ({ afterFetch: ({ data }) => ({ data: data + text }) });
    const useApi = createFetch({
      baseUrl: ref(`${room.url}/v1/`),
      combination,
      options: adding(1),
    });
    const request = useApi('/a', adding(2));
    expect((await room.answer('x')).url).toBe('/v1/a');
    expect((await request).data.value).toBe(expected);
    useApi(`${room.url}/absolute`);
    expect((await room.answer()).url).toBe('/absolute');
  });
});
