import { describe, expect, test, vi } from 'vitest';
import { createSocket } from '../../src/data/live/index.js';
import { quietSpell } from '../progress/jobs.js';
import { ours } from './hosts.js';
import { startPeer, until } from './peer.js';

const SOON = 'retry: 1\n\n';
const use = {
  socket: (lib, peer, options) => lib.useWebSocket(peer.ws, options),
  EventSource: (lib, peer, options) => lib.useEventSource(peer.http, [], options),
  fetch: (lib, peer, options) => lib.useEventSource(peer.http, [], { ...options, method: 'GET' }),
};

describe.each(ours)('reconnecting in $name', ({ mount }) => {
  async function connect(kind, script, reconnect = {}, options = {}) {
    const peer = await startPeer();
    await peer.ask('script', script);
    const onFailed = vi.fn();
    const autoReconnect = { retries: 3, delay: 1, onFailed, ...reconnect };
    const hook = mount((lib) => use[kind](lib, peer, { autoReconnect, ...options }));
    return { peer, hook, onFailed, count: async () => (await peer.requests()).length };
  }

  test.each([
    ['socket', { end: 1011 }],
    ['socket', { end: 1000 }],
    ['socket', { end: 'cut' }],
    ['socket', { send: ['who are you?'], end: 1008 }],
    ['socket', {}, { heartbeat: { message: 'unanswered', interval: 5, pongTimeout: 5 } }],
    ['fetch', { end: true }],
    ['fetch', { send: ['data: a\n\n'], end: 'cut' }],
    ['fetch', { type: 'text/event-streamer' }],
    ['fetch', { status: 503 }],
    ['EventSource', { send: [SOON], end: true }],
    ['EventSource', { status: 503 }],
  ])('over %s, retries is a limit when the server does %j', async (kind, step, options) => {
    const { hook, onFailed, count } = await connect(kind, [step], {}, options);
    await until(async () => onFailed.mock.calls.length || (await count()) > 6);
    await quietSpell();
    // StrictMode's trial connection is dropped at once, but may have reached the server.
    expect([4, 5]).toContain(await count());
    expect([onFailed.mock.calls.length, hook.get('status')]).toEqual([1, 'CLOSED']);
  });

  test.each([
    ['socket', { send: ['news'], end: 1000 }, {}],
    ['socket', { end: 1011 }, { minUptime: 0 }],
    ['fetch', { send: ['data: news\n\n'], end: true }, {}],
    ['EventSource', { send: [SOON, 'data: news\n\n'], end: true }, {}],
  ])('over %s, a connection that did %j with %j has worked', async (kind, step, reconnect) => {
    const { onFailed, count } = await connect(kind, [step], reconnect);
    await until(async () => onFailed.mock.calls.length || (await count()) > 8);
    expect(onFailed).not.toHaveBeenCalled();
  });

  test.each([[[{ status: 204 }]], [[{ status: 503 }, { status: 503 }, { status: 204 }]]])(
    "with the browser's EventSource, %j ends the retries",
    async (script) => {
      const { hook, count } = await connect('EventSource', script, { retries: -1 });
      await until(async () => (await count()) >= script.length);
      await quietSpell();
      expect(await count()).toBeLessThanOrEqual(script.length + 2);
      await expect.poll(() => [hook.get('status'), hook.get('error')]).toEqual(['CLOSED', null]);
    },
  );

  test("after a refusal, the browser's EventSource is used again", async () => {
    const { hook } = await connect('EventSource', [
      { status: 503 },
      { status: 503 },
      { send: ['data: back\n\n'] },
    ]);
    await expect.poll(() => hook.get('data')).toBe('back');
    expect(hook.get('eventSource')).toBeInstanceOf(EventSource);
  });

  test('methods work as click handlers', async () => {
    const { peer, hook } = await connect('socket', []);
    const worker = mount((lib) => lib.useWebWorkerFn(() => new Promise(() => {})));
    await until(() => hook.get('status') === 'OPEN');
    const call = worker
      .get('workerFn')()
      .catch((error) => error.name);
    for (const handler of [hook.get('close'), worker.get('workerTerminate')])
      handler(new MouseEvent('click'));
    await expect.poll(peer.open).toBe(0);
    expect([hook.get('status'), await call, worker.get('workerStatus')]).toEqual([
      'CLOSED',
      'AbortError',
      'PENDING',
    ]);
  });

  test('what onConnected sends goes before what has waited', async () => {
    const { peer, hook } = await connect(
      'socket',
      [],
      {},
      { immediate: false, onConnected: () => hook.get('send')('auth') },
    );
    hook.get('send')('hello');
    hook.get('open')();
    await expect.poll(peer.received).toEqual(['auth', 'hello']);
  });
});

test('it also goes before what a subscriber sends on hearing of the opening', async () => {
  const peer = await startPeer();
  const socket = createSocket(peer.ws, { onConnected: () => socket.send('auth') });
  socket.subscribe(({ status }) => status === 'OPEN' && socket.send('open'));
  socket.send('hello');
  await expect.poll(peer.received).toEqual(['auth', 'hello', 'open']);
  socket.destroy();
});
