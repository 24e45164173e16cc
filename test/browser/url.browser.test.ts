import { describe, expect, test } from 'vitest';
import { nextTick } from 'vue';
import { all, ours } from '../live/hosts.js';
import { until } from '../live/peer.js';
import { attach, spyOn } from '../support/browser.js';

/** A window of its own, so that the test's address stays as it is. */
async function windowAt(rest) {
  const frame = attach(Object.assign(document.createElement('iframe'), { src: '/LICENSE' }));
  await until(() => frame.contentWindow.location.pathname === '/LICENSE');
  frame.contentWindow.history.replaceState({ kept: true }, '', rest);
  return frame.contentWindow;
}

function user({ mount, isReact }, mode, options) {
  const hook = mount((lib) => lib.useUrlSearchParams(mode, options));
  return {
    get: () => ({ ...hook.get() }),
    unmount: hook.unmount,
    set: (changes) => (isReact ? hook.set(changes) : Object.assign(hook.get(), changes)),
  };
}

const restOf =
  ({ location }) =>
  () =>
    location.search + location.hash;

test.each(
  all.flatMap((host) => [
    [host.name, 'history', '?a=1&b=2&b=3#top', '?b=2&b=3&c=x+%26+y#top', host],
    [host.name, 'hash', '?q#/page?a=1&b=2&b=3', '?q#/page?b=2&b=3&c=x+%26+y', host],
    [host.name, 'hash-params', '?q#a=1&b=2&b=3', '?q#b=2&b=3&c=x+%26+y', host],
  ]),
)('%s reads and writes in %s mode', async (_, mode, before, after, host) => {
  const window = await windowAt(before);
  const params = user(host, mode, { window, removeFalsyValues: true });
  await expect.poll(params.get).toEqual({ a: '1', b: ['2', '3'] });
  params.set({ a: null, c: 'x & y', d: '' });
  await expect.poll(restOf(window)).toBe(after);
  expect(window.history.state).toEqual({ kept: true });
});

describe.each(ours)('URL parameters in $name', (host) => {
  test("two users keep each other's keys", async () => {
    const window = await windowAt('?');
    const [one, other] = [0, 1].map(() => user(host, 'history', { window }));
    one.set({ a: '1' });
    other.set({ b: '2' });
    await expect.poll(restOf(window)).toBe('?a=1&b=2');
    await expect.poll(() => [one.get(), other.get()]).toEqual(Array(2).fill({ a: '1', b: '2' }));
  });

  test('Back and Forward work, and cause no write', async () => {
    const window = await windowAt('?a=%201');
    const params = user(host, 'history', { window, writeMode: 'push' });
    params.set({ b: '2' });
    await expect.poll(restOf(window)).toContain('b=2');
    const writes = ['pushState', 'replaceState'].map((name) => spyOn(window.history, name));
    window.history.back();
    await expect.poll(params.get).toEqual({ a: ' 1' });
    window.history.forward();
    await expect.poll(params.get).toEqual({ a: ' 1', b: '2' });
    expect(writes.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });

  test('with write off, the URL is left alone', async () => {
    const window = await windowAt('?a=1');
    const params = user(host, 'history', { window, write: false });
    params.set({ a: '2' });
    await expect.poll(params.get).toEqual({ a: '2' });
    await nextTick();
    expect(restOf(window)()).toBe('?a=1');
  });
});

test("React's first render has the parameters", async () => {
  const window = await windowAt('#/page?a=1');
  const seen = [];
  ours
    .find(({ isReact }) => isReact)
    .mount((lib) => seen.push(lib.useUrlSearchParams('hash', { window })[0]));
  expect(seen[0]).toEqual({ a: '1' });
});

describe.each(ours)('a slider in $name', (host) => {
  /** Acts a browser that takes `allowed` writes and then, until it `relents`, throws or does nothing. */
  function limit(window, refusal, allowed = 100) {
    const write = window.history.replaceState.bind(window.history);
    const spy = spyOn(window.history, 'replaceState').mockImplementation((...args) => {
      if (allowed-- > 0) write(...args);
      else if (refusal === 'throws') throw new DOMException('Too many', 'SecurityError');
    });
    return { calls: () => spy.mock.calls.length, relent: () => (allowed = Infinity) };
  }

  async function drag(users, to) {
    for (let v = 1; v <= to; v++) {
      users[v % users.length].set({ v: `${v}` });
      await nextTick();
    }
  }

  test('keeps within the limit, shows each value at once, and ends on the last', async () => {
    const window = await windowAt('?');
    const { calls } = limit(window, 'throws');
    const users = [0, 1].map(() => user(host, 'history', { window }));
    await drag(users, 260);
    expect(users.map(({ get }) => get().v)).toEqual(['260', '260']);
    await expect.poll(restOf(window)).toBe('?v=260');
    expect(calls()).toBeLessThan(100);
  });

  test.each(['throws', 'does nothing'])('outlasts a browser that %s', async (refusal) => {
    const window = await windowAt('?');
    const { relent } = limit(window, refusal, 2);
    const params = user(host, 'history', { window });
    await drag([params], 9);
    expect([params.get().v, restOf(window)()]).toEqual(['9', '?v=2']);
    relent();
    await expect.poll(restOf(window)).toBe('?v=9');
  });

  test('does not follow a router to another page', async () => {
    const window = await windowAt('#/one');
    const params = user(host, 'hash', { window });
    await drag([params], 60);
    window.history.pushState(null, '', '#/two');
    params.set({ w: '1' });
    await expect.poll(restOf(window)).toBe('#/two?w=1');
  });

  test('writes its last value as it unmounts', async () => {
    const window = await windowAt('?');
    const params = user(host, 'history', { window });
    await drag([params], 60);
    params.unmount();
    expect(restOf(window)()).toBe('?v=60');
  });
});
