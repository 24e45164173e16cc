import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';
import { createSSRApp, ref } from 'vue';
import { renderToString as vueToString } from 'vue/server-renderer';
import { createClient, resetFetcher, setupFetcher } from '../../src/data/index.js';
import * as react from '../../src/react/index.js';
import * as vue from '../../src/vue/index.js';
import { startScriptedApi } from '../servers/scripted-api.js';
import { openRoom } from './room.js';

const server = await startScriptedApi();
afterAll(server.stop);
afterEach(resetFetcher);
let room;
beforeEach(() => void (room = openRoom(server.origins)));

const renderers = {
  React(client) {
    const Diary = () => String(react.useActions('books').useList().data);
    return renderToString(createElement(react.ClientProvider, { client }, createElement(Diary)));
  },
  Vue(client, loads = false) {
    const app = createSSRApp({
      async setup() {
        const { data, execute } = vue.useActions('books').useList();
        if (loads) await execute();
        return () => String(data.value);
      },
    });
    if (client) vue.provideClient(client, app);
    return vueToString(app);
  },
};

describe.each([
  ['the global client', setupFetcher],
  ['a client that is shared by mistake', createClient],
])('on a server, %s', (_, make) => {
  test.each(['React', 'Vue'])("gives one user nothing of another's in %s", async (name) => {
    let user = 'first';
    const fetchOptions = { headers: () => ({ Authorization: user }) };
    const client = make({ baseUrl: room.url, staleTime: 60_000, fetchOptions });
    const books = client.resource('books');
    await Promise.all([books.list(), room.answer(['first diary'])]);
    user = 'second';
    expect(await renderers[name](make === createClient ? client : undefined)).toBe('null');
    expect((await Promise.all([books.list(), room.answer(['second diary'])]))[0]).toEqual([
      'second diary',
    ]);
  });
});

test('the global client shares no request and no optimistic write, whoever adds the token', async () => {
  const books = setupFetcher({ baseUrl: room.url }).resource('books');
  const creating = books.create({ title: 'Secret' }, { optimistic: true });
  const creation = await room.next();
  const pages = [renderers.Vue(undefined, true), renderers.Vue(undefined, true)];
  await room.answer(['one']);
  await room.answer(['other']);
  expect((await Promise.all(pages)).sort()).toEqual(['one', 'other']);
  await Promise.all([creating, creation.reply({})]);
});

test("Vue's global state is each request's own", async () => {
  const useUser = vue.createGlobalState(() => ref('nobody'));
  const render = (name) =>
    vueToString(
      createSSRApp({
        setup() {
          if (name) useUser().value = name;
          const user = useUser();
          return () => user.value;
        },
      }),
    );
  expect([await render('Ada'), await render()]).toEqual(['Ada', 'nobody']);
});
