import { of } from 'rxjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nextTick, ref } from 'vue';
import { createClipboard, createTween } from '../../src/data/browser/index.js';
import { createClient } from '../../src/data/index.js';
import { backoff, createSocket, createWorkerFn } from '../../src/data/live/index.js';
import { finishAnimations } from '../../src/testing/index.js';
import { useExtractedObservable, useFetch, useSessionStorage } from '../../src/vue/index.js';
import { inScope } from '../compat/in-scope.js';
import { spyOn } from '../support/browser.js';

const never = () => new Promise(() => {});

test('a ref that is stored goes back to its first value when the key is removed', async () => {
  onTestFinished(() => sessionStorage.removeItem('own-ref'));
  const own = ref({ size: 1 });
  expect(inScope(() => useSessionStorage('own-ref', own))).toBe(own);
  own.value.size = 2;
  await nextTick();
  expect(sessionStorage.getItem('own-ref')).toBe('{"size":2}');
  own.value = null;
  await nextTick();
  expect([own.value, sessionStorage.getItem('own-ref')]).toEqual([{ size: 1 }, null]);
});

test('an observable has its initial value while its source is null', async () => {
  const source = ref(null);
  const latest = inScope(() =>
    useExtractedObservable(source, (value) => of(value), { initialValue: 'none' }),
  );
  const seen = [latest.value];
  for (const value of ['some', null]) {
    source.value = value;
    await nextTick();
    seen.push(latest.value);
  }
  expect(seen).toEqual(['none', 'some', 'none']);
});

test('the limit of a request or a worker is timeoutMs, which may be text', async () => {
  const warn = spyOn(console, 'warn');
  const client = createClient({
    baseUrl: '/',
    fetch: never,
    timeoutMs: '2',
    retry: '0',
    staleTimeMs: null,
  });
  onTestFinished(client.destroy);
  const users = client.resource('users');
  await expect(users.list()).rejects.toThrow('No reply in 2 ms');
  await expect(users.retrieve(1, { timeoutMs: 3 })).rejects.toThrow('No reply in 3 ms');
  await expect(users.create({}, { timeoutMs: 4, retryDelayMs: 1 })).rejects.toThrow(
    'No reply in 4 ms',
  );
  const { error } = await inScope(() => useFetch('/', { fetch: never, timeoutMs: '5' }));
  expect(error.value.message).toBe('No reply in 5 ms');
  await expect(createWorkerFn(never, { timeoutMs: '6' }).workerFn()).rejects.toThrow(
    'No result in 6 ms',
  );
  expect(warn).not.toHaveBeenCalled();
});

test('the waits of a connection have names in Ms', () => {
  expect(backoff({ baseMs: '10', maxMs: 15, seed: 1 })(9)).toBe(
    backoff({ base: 10, max: 15, seed: 1 })(9),
  );
  for (const options of [
    { heartbeat: { intervalMs: 'six' } },
    { heartbeat: { pongTimeoutMs: -1 } },
    { autoReconnect: { delayMs: -1 } },
    { autoReconnect: { minUptimeMs: -1 } },
  ]) {
    expect(() => createSocket(undefined, options)).toThrow('from 0 to 2147483647 ms');
  }
  expect(() =>
    createSocket(undefined, { heartbeat: { intervalMs: '9', pongTimeoutMs: null } }),
  ).not.toThrow();
});

test('the clipboard says copied for copiedDuringMs', async () => {
  const timers = spyOn(globalThis, 'setTimeout');
  const clipboard = createClipboard({ copiedDuringMs: '77', writeText: () => {} });
  onTestFinished(clipboard.subscribe(() => {}));
  await clipboard.copy('ink');
  expect(timers).toHaveBeenCalledWith(expect.any(Function), 77);
});

test('finishAnimations ends a tween, even one that still waits', async () => {
  const [onStarted, onFinished] = [vi.fn(), vi.fn()];
  const tween = createTween(0, { durationMs: '60000', delayMs: 60_000, onStarted, onFinished });
  tween.set(5);
  await finishAnimations();
  expect([tween.get().value, onStarted.mock.calls.length, onFinished.mock.calls.length]).toEqual([
    5, 1, 1,
  ]);
});
