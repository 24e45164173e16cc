import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { backoff, createSocket } from '../../src/data/live/index.js';
import { quietSpell } from '../progress/jobs.js';
import { spyOn } from '../support/browser.js';
import { all, ours } from './hosts.js';
import { startPeer, until } from './peer.js';

const reaches = (hook, status) => until(() => hook.get('status') === status);

describe.each(all)('useWebSocket in $name', ({ mount }) => {
  test('buffers, sends, hears, and stays shut after an explicit close', async () => {
    const peer = await startPeer();
    const onDisconnected = vi.fn();
    const hook = mount((lib) =>
      lib.useWebSocket(peer.ws, { autoReconnect: { delay: 1 }, onDisconnected }),
    );
    expect([hook.get('send')('a'), hook.get('send')('lost', false)]).toEqual([false, false]);
    await reaches(hook, 'OPEN');
    expect(hook.get('send')('b')).toBe(true);
    await expect.poll(peer.received).toEqual(['a', 'b']);
    await peer.ask('push', 'hello');
    await expect.poll(() => hook.get('data')).toBe('hello');
    hook.get('close')(4000, 'bye');
    await expect.poll(() => onDisconnected.mock.lastCall?.[1].code).toBe(4000);
    await quietSpell();
    expect([hook.get('status'), await peer.open()]).toEqual(['CLOSED', 0]);
  });

  test('follows its URL, and undefined means no connection', async () => {
    const peer = await startPeer();
    const hook = mount((lib, url) => lib.useWebSocket(url));
    expect(hook.get('status')).toBe('CLOSED');
    for (const path of ['/a', '/b']) {
      await hook.update(peer.ws + path);
      await expect.poll(async () => (await peer.requests()).at(-1)?.url).toBe(path);
      await expect.poll(peer.open).toBe(1);
    }
    await hook.update(undefined);
    await expect.poll(peer.open).toBe(0);
  });

  test('open() works after the retries have run out', async () => {
    const peer = await startPeer();
    await peer.ask('stop');
    const [onFailed, delay] = [vi.fn(), vi.fn(() => 1)];
    const hook = mount((lib) =>
      lib.useWebSocket(peer.ws, { autoReconnect: { retries: 2, delay, onFailed } }),
    );
    await until(() => onFailed.mock.calls.length);
    expect(delay.mock.calls).toEqual([[1], [2]]);
    await peer.ask('start');
    hook.get('open')();
    await reaches(hook, 'OPEN');
    hook.unmount();
    await expect.poll(peer.open).toBe(0);
  });

  test('a scheduler times the pings, and pongs stay out of data', async () => {
    const peer = await startPeer();
    let ping;
    const scheduler = (given) => ((ping = given), { pause() {}, resume() {} });
    const onMessage = vi.fn();
    const hook = mount((lib) =>
      lib.useWebSocket(peer.ws, {
        onMessage,
        heartbeat: { scheduler, message: 'hi', responseMessage: 'ho', pongTimeout: 60_000 },
      }),
    );
    await reaches(hook, 'OPEN');
    ping();
    await expect.poll(peer.received).toEqual(['hi']);
    await peer.ask('push', 'ho');
    await peer.ask('push', 'news');
    await expect.poll(() => onMessage.mock.calls.map(([, { data }]) => data)).toEqual(['news']);
  });
});

/** The timers that the live code has set, and that have neither run nor been cleared. */
function trackTimers() {
  const pending = new Set();
  for (const kind of ['Timeout', 'Interval']) {
    const [set, clear] = [window[`set${kind}`], window[`clear${kind}`]];
    spyOn(window, `set${kind}`).mockImplementation((run, ms) => {
      const id = set(() => (kind === 'Timeout' && pending.delete(id), run()), ms);
      if (new Error().stack.includes('/src/data/live/')) pending.add(id);
      return id;
    });
    spyOn(window, `clear${kind}`).mockImplementation((id) => (pending.delete(id), clear(id)));
  }
  return pending;
}

describe.each(ours)('useWebSocket in $name, under faults', ({ mount }) => {
  test('through 50 stops and 3 silences, what was sent while down arrives once and in order', async () => {
    const peer = await startPeer();
    const timers = trackTimers();
    const sockets = [];
    const live = () => sockets.filter(({ readyState }) => readyState < 2).length;
    let mostLive = 0;
    vi.stubGlobal(
      'WebSocket',
      class extends WebSocket {
        constructor(...args) {
          super(...args);
          sockets.push(this);
          mostLive = Math.max(mostLive, live());
        }
      },
    );
    onTestFinished(() => vi.unstubAllGlobals());
    const sent = [];
    // Pings go only to a silent server, so that a slow machine is never taken for one.
    let ping;
    const scheduler = (given) => ((ping = given), { pause() {}, resume() {} });
    let onDown;
    const options = {
      autoReconnect: { delay: 30 },
      heartbeat: { scheduler, pongTimeout: 20 },
      onDisconnected: () => onDown?.(),
    };
    const hook = mount((lib) => lib.useWebSocket(peer.ws, options));

    for (let round = 0; round < 53; round++) {
      await reaches(hook, 'OPEN');
      const down = new Promise((resolve) => {
        onDown = () => {
          onDown = undefined;
          const batch = [1, 2, 3].map((count) => `${round}.${count}`);
          sent.push(...batch);
          resolve(batch.map((message) => hook.get('send')(message)));
        };
      });
      if (round < 50) {
        await peer.ask('stop');
        expect(await down).toEqual([false, false, false]);
        await peer.ask('start');
      } else {
        await peer.ask('silence', true);
        ping();
        const before = sockets.length;
        expect(await down).toEqual([false, false, false]);
        await until(() => sockets.length > before);
        await peer.ask('silence', false);
      }
      await until(async () => (await peer.received()).length >= sent.length);
    }

    expect(await peer.received()).toEqual(sent);
    ping();
    expect([sent.length, mostLive, timers.size > 0]).toEqual([159, 1, true]);
    hook.unmount();
    expect([timers.size, live()]).toEqual([0, 0]);
    await expect.poll(peer.open).toBe(0);
  });

  test('a timed heartbeat finds a silent server, and leaves no timer', async () => {
    const peer = await startPeer();
    const timers = trackTimers();
    await peer.ask('silence', true);
    const hook = mount((lib) =>
      lib.useWebSocket(peer.ws, {
        autoReconnect: { delay: 1 },
        heartbeat: { interval: 5, pongTimeout: 5 },
      }),
    );
    await until(async () => (await peer.requests()).length > 2 && timers.size);
    hook.unmount();
    expect(timers.size).toBe(0);
  });

  test('a full buffer is reported, and keeps what it has', async () => {
    const peer = await startPeer();
    const onOverflow = vi.fn();
    const hook = mount((lib) =>
      lib.useWebSocket(peer.ws, { immediate: false, bufferLimit: 2, onOverflow }),
    );
    for (const message of 'abc') hook.get('send')(message);
    await expect.poll(() => hook.get('error')?.code).toBe('TOO_LARGE');
    expect(onOverflow.mock.calls).toEqual([['c']]);
    hook.get('open')();
    await expect.poll(peer.received).toEqual(['a', 'b']);
  });
});

test('closing in onDisconnected cancels the retry', async () => {
  const peer = await startPeer();
  const delay = vi.fn(() => 1);
  const socket = createSocket(peer.ws, {
    autoReconnect: { delay },
    onDisconnected: () => socket.close(),
  });
  socket.open();
  await until(() => socket.get().status === 'OPEN');
  await peer.ask('stop');
  await until(() => socket.get().status === 'CLOSED');
  expect(delay).not.toHaveBeenCalled();
});

test('backoff doubles up to its limit, with jitter', () => {
  const delay = backoff({ base: 100, max: 500, seed: 1 });
  const shares = [100, 200, 400, 500, 500].map((most, index) => delay(index + 1) / most);
  expect(shares.every((share) => share >= 0.5 && share <= 1)).toBe(true);
  expect(new Set(shares).size).toBe(5);
  expect(() => backoff({ base: -1 })).toThrow('base must be');
});
