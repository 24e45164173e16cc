import { Subject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { watch } from 'vue';
import { spyOn } from '../support/browser.js';
import { recorders } from '../support/renders.js';
import { ours } from './hosts.js';
import { startPeer, until } from './peer.js';

/** Each gives a hook, and a function that has the other side send it `a`. */
const sources = {
  async useWebSocket() {
    const peer = await startPeer();
    return [(lib) => lib.useWebSocket(peer.ws), () => peer.ask('push', 'a')];
  },
  async useEventSource() {
    const peer = await startPeer();
    return [(lib) => lib.useEventSource(peer.http), () => peer.ask('push', 'data: a\n\n')];
  },
  useBroadcastChannel() {
    const name = crypto.randomUUID();
    return [
      (lib) => lib.useBroadcastChannel(name),
      () => new BroadcastChannel(name).postMessage('a'),
    ];
  },
  useWebWorker: () => [
    (lib) => lib.useWebWorker('data:text/javascript,onmessage=e=>postMessage(e.data)'),
    (hook) => hook.get('post')('a'),
  ],
};

describe.each(Object.entries(sources))('a repeated message in %s', (_, start) => {
  const isReady = (hook) => !hook.result().status || hook.get('status') === 'OPEN';

  test.each([true, false])(
    "reaches Vue's watcher, with the ref emptied between: %s",
    async (empties) => {
      const [use, send] = await start();
      const handled = [];
      const hook = ours[1].mount((lib) => {
        const result = use(lib);
        watch(result.data, (message) => {
          if (message) handled.push(message);
          if (empties) result.data.value = null;
        });
        return result;
      });
      await until(() => isReady(hook));
      for (const expected of [['a'], ['a', 'a']]) {
        await send(hook);
        await expect.poll(() => handled).toEqual(expected);
      }
    },
  );

  test('is a new render in React', async () => {
    const [use, send] = await start();
    const hook = ours[0].mount(use);
    await until(() => isReady(hook));
    for (const count of [1, 2]) {
      await send(hook);
      await expect.poll(() => [hook.get('data'), hook.get('received')]).toEqual(['a', count]);
    }
  });
});

describe.each(recorders)('every render in $name', ({ record, isReact }) => {
  test.each([
    ['useWebSocket', 'ws', 'old'],
    ['useEventSource', 'http', 'data: old\n\n'],
  ])("of %s has its own URL's data", async (name, scheme, message) => {
    const peer = await startPeer();
    await peer.ask('script', [{ send: [message] }]);
    const hook = record((lib, prop) => lib[name](prop('url')), { url: `${peer[scheme]}/a` });
    await until(() => hook.last().data === 'old');
    await peer.ask('script', []);
    const since = await hook.update({ url: `${peer[scheme]}/b` });
    await until(() => hook.last().status === 'OPEN');
    expect(since().filter(({ data }) => data !== null)).toEqual([]);
  });

  test.each([
    ['an id', (id) => id],
    ['a date', (id) => new Date(id)],
  ])("of useExtractedObservable has its own observable's value, under %s", async (_, keyOf) => {
    const users = { 1: new Subject(), 2: new Subject() };
    const hook = record(
      (lib, prop) => ({
        user: lib.useExtractedObservable([prop('id')], ([id]) => users[Number(id)], {
          initialValue: 'nobody',
        }),
      }),
      { id: keyOf(1) },
    );
    users[1].next('Ada');
    await until(() => hook.last().user === 'Ada');
    const since = await hook.update({ id: keyOf(2) });
    expect(new Set(since().map(({ user }) => user))).toEqual(new Set(['nobody']));
  });

  test("of useFlow has its own job's progress", async () => {
    const fetcher = (id) =>
      id === 'a' ? { data: { status: 'completed' } } : new Promise(() => {});
    const hook = record(
      (lib, prop) =>
        lib.useFlow(
          isReact ? { flowId: prop('id'), fetcher } : () => ({ flowId: prop('id')(), fetcher }),
        ),
      { id: 'a' },
    );
    await until(() => hook.last().status === 'completed');
    const since = await hook.update({ id: 'b' });
    expect(new Set(since().map(({ status }) => status))).toEqual(new Set(['pending']));
  });
});

test('in React, a dependency written inline does not render for ever', () => {
  const once = (value) => ({ subscribe: ({ next }) => (next(value), { unsubscribe() {} }) });
  const hook = recorders[0].record((lib) => ({
    id: lib.useExtractedObservable([{ id: 1 }, () => {}], ([{ id }]) => once(id)),
  }));
  expect(hook.last().id).toBe(1);
});

test.each(ours)('in $name, an option that nothing acts on is named once', ({ mount, name }) => {
  const warn = spyOn(console, 'warn').mockImplementation(() => {});
  const use = (lib) =>
    lib.useWebSocket(undefined, { [`reconnect${name}`]: true, heartbeat: { [name]: 1 } });
  mount(use);
  mount(use);
  expect(warn.mock.calls.flat()).toEqual([
    `[limner/live] "reconnect${name}" is not an option of a WebSocket, and is ignored`,
    `[limner/live] "${name}" is not an option of heartbeat, and is ignored`,
  ]);
});
