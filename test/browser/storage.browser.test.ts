import { syncRef, useVModel } from '@vueuse/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createSSRApp, h, nextTick, ref } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { useLocalStorage } from '../../src/vue/index.js';
import { all, openTab, ours } from '../live/hosts.js';
import { quietSpell } from '../progress/jobs.js';
import { frames, spyOn } from '../support/browser.js';

const KEY = 'storage-test';
const stored = () => localStorage.getItem(KEY);
afterEach(() => [localStorage, sessionStorage].forEach((area) => area.removeItem(KEY)));

describe.each(all)('storage in $name', ({ mount, isReact }) => {
  test.each([
    ['', 'a "b"', 'a "b"'],
    [0, 1.5, '1.5'],
    [true, false, 'false'],
    [{}, { a: [1] }, '{"a":[1]}'],
    [new Set(), new Set([1]), '[1]'],
    [new Map(), new Map([['a', 1]]), '[["a",1]]'],
    [new Date(0), new Date(1000), '1970-01-01T00:00:01.000Z'],
  ])('writes and reads the format of %o', async (initial, value, text) => {
    const use = (lib) => lib.useSessionStorage(KEY, initial);
    const [writer, neighbour] = [mount(use), mount(use)];
    await nextTick();
    writer.set(value);
    await expect.poll(() => sessionStorage.getItem(KEY)).toBe(text);
    await expect.poll(neighbour.get).toEqual(value);
    await expect.poll(mount(use).get).toEqual(value);
  });

  test('null removes the key, and a new key is read', async () => {
    const hook = mount((lib, key) => lib.useLocalStorage(key, 'default'), KEY);
    expect(stored()).toBe('default');
    await nextTick();
    hook.set(null);
    await expect.poll(stored).toBeNull();
    localStorage.setItem(`${KEY}2`, 'other');
    await hook.update(`${KEY}2`);
    await expect.poll(hook.get).toBe('other');
    expect(stored()).toBeNull();
    localStorage.removeItem(`${KEY}2`);
  });

  if (!isReact)
    test('nested changes persist, over merged defaults', async () => {
      localStorage.setItem(KEY, '{"list":[1]}');
      const hook = mount((lib) =>
        lib.useLocalStorage(KEY, { list: [], more: 1 }, { mergeDefaults: true }),
      );
      // VueUse loses a change that is made in the ticks after its first write.
      await frames();
      hook.get().list.push(2);
      await expect.poll(stored).toBe('{"list":[1,2],"more":1}');
    });
});

describe.each(ours)('storage faults in $name', ({ name, mount }) => {
  test('two tabs keep in step, and neither writes back', async () => {
    const tab = await openTab();
    const there = tab.mountHook(name, 'useLocalStorage', KEY, 1);
    const here = mount((lib) => lib.useLocalStorage(KEY, 1));
    const write = spyOn(Storage.prototype, 'setItem');
    there.set(2);
    await expect.poll(here.get).toBe(2);
    tab.localStorage.setItem(KEY, '3.0');
    await expect.poll(here.get).toBe(3);
    tab.localStorage.removeItem(KEY);
    await expect.poll(here.get).toBe(1);
    await quietSpell();
    expect([write.mock.calls, stored()]).toEqual([[], null]);
    here.set(4);
    await expect.poll(there.get).toBe(4);
  });

  test.each([
    [{ a: 1 }, '{"a":'],
    [[1], '7'],
    [1, 'many'],
    [true, 'yes'],
    [new Date(0), 'soon'],
  ])('a corrupt %o gives the default, and is left alone', async (initial, text) => {
    localStorage.setItem(KEY, text);
    const onError = vi.fn();
    const hook = mount((lib) => lib.useLocalStorage(KEY, initial, { onError }));
    await nextTick();
    expect(hook.get()).toEqual(initial);
    hook.unmount();
    expect([stored(), onError.mock.lastCall[0].code]).toEqual([text, 'LOAD_FAILED']);
  });

  test('full storage is reported, and the value lives on', async () => {
    const onError = vi.fn();
    const use = (lib) => lib.useLocalStorage(KEY, '', { onError });
    const [hook, neighbour] = [mount(use), mount(use)];
    hook.set('x'.repeat(6e6));
    await expect.poll(() => onError.mock.lastCall?.[0].cause.name).toBe('QuotaExceededError');
    await expect
      .poll(() => [hook, neighbour, mount(use)].map(({ get }) => get().length))
      .toEqual([6e6, 6e6, 6e6]);
    hook.set('small');
    await expect.poll(stored).toBe('small');
  });

  test('blocked storage is reported, and the value lives on', async () => {
    const block = spyOn(window, 'localStorage', 'get').mockImplementation(() => {
      throw new DOMException('denied', 'SecurityError');
    });
    const onError = vi.fn();
    const hook = mount((lib) => lib.useLocalStorage(`blocked ${name}`, 1, { onError }));
    hook.set(2);
    await expect.poll(() => onError.mock.lastCall[0].code).toBe('WRITE_FAILED');
    await expect.poll(hook.get).toBe(2);
    block.mockRestore();
  });
});

test('in Vue, hydration sees the default, and then the stored value', async () => {
  localStorage.setItem(KEY, 'stored');
  const warn = spyOn(console, 'warn');
  const Root = {
    setup() {
      const value = useLocalStorage(KEY, 'default');
      return () => h('p', value.value);
    },
  };
  const container = document.createElement('div');
  container.innerHTML = await renderToString(createSSRApp(Root));
  expect(container.textContent).toBe('default');
  const app = createSSRApp(Root);
  app.mount(container);
  await expect.poll(() => container.textContent).toBe('stored');
  app.unmount();
  expect(warn).not.toHaveBeenCalled();
});

test("VueUse's syncRef and useVModel work on our refs", async () => {
  const other = ref('');
  const hook = ours[1].mount((lib) => {
    const value = lib.useLocalStorage(KEY, 'a');
    syncRef(value, other);
    return useVModel(
      {
        get text() {
          return value.value;
        },
      },
      'text',
      (_, next) => (value.value = next),
    );
  });
  expect([other.value, hook.get()]).toEqual(['a', 'a']);
  hook.set('b');
  await expect.poll(() => [other.value, stored()]).toEqual(['b', 'b']);
});
