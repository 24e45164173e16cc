import { useEffect, useState } from 'react';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { unref } from 'vue';
import { createDark, createMediaQuery, createStoredValue } from '../../src/data/browser/index.js';
import { spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { recorders } from '../support/renders.js';

const WIDE = '(min-width: 100px)';
afterEach(() => ['draft', 'other', 'scheme'].forEach((key) => localStorage.removeItem(key)));

function useBrowser(lib, key = 'draft') {
  const first = (result) => (Array.isArray(result) ? result[0] : result);
  return {
    draft: first(lib.useLocalStorage(key, '')),
    wide: lib.useMediaQuery(WIDE),
    dark: first(lib.useDark({ storageKey: 'scheme', onChanged() {} })),
    copies: lib.useClipboard().isSupported,
    posts: lib.useBroadcastChannel('first').isSupported,
  };
}

function store() {
  localStorage.setItem('draft', 'Half a letter');
  localStorage.setItem('scheme', 'dark');
}

describe.each(recorders)('in $name', ({ record }) => {
  test("the first render has the browser's values, and so has the first under a new key", async () => {
    store();
    localStorage.setItem('other', 'A note');
    const hook = record((lib, prop) => useBrowser(lib, prop('name')), { name: 'draft' });
    expect(hook.renders[0]).toMatchObject({
      draft: 'Half a letter',
      wide: true,
      dark: true,
      copies: true,
      posts: true,
    });
    const since = await hook.update({ name: 'other' });
    expect(since()[0].draft).toBe('A note');
  });
});

test.each(frameworks)('hydration in $name starts from the defaults', async ({ name, mount }) => {
  store();
  const logs = [spyOn(console, 'warn'), spyOn(console, 'error')];
  const text = (values) => Object.values(values).map(unref).join();
  let View;
  const app = await mount(
    (h, lib) => {
      const setup = () => {
        const values = useBrowser(lib);
        return () => h('p', null, text(values));
      };
      return h((View ??= name === 'Vue' ? { setup } : () => setup()()));
    },
    {},
    { hydrate: true },
  );
  expect(app.serverHtml).toBe('<p>,false,false,false,false</p>');
  await expect.poll(() => app.container.textContent).toBe('Half a letter,true,true,true,true');
  expect([...app.errors, ...logs.flatMap((log) => log.mock.calls)]).toEqual([]);
});

test('state that starts from a stored draft does not wipe it', () => {
  store();
  recorders[0].record((lib) => {
    const [saved, save] = lib.useLocalStorage('draft', '');
    const [text] = useState(saved);
    useEffect(() => save(text), [save, text]);
  });
  expect(localStorage.getItem('draft')).toBe('Half a letter');
});

test('a store with no subscriber reads, and neither writes nor reports', () => {
  store();
  const onError = vi.fn();
  const corrupt = createStoredValue('localStorage', 'draft', 0, { onError });
  expect([
    createStoredValue('localStorage', 'draft', '').get().value,
    createStoredValue('localStorage', 'other', 'default').get().value,
    createMediaQuery(WIDE).get().matches,
    createDark({ storageKey: 'scheme' }).get().isDark,
    corrupt.get().error.code,
  ]).toEqual(['Half a letter', 'default', true, true, 'LOAD_FAILED']);
  expect([localStorage.getItem('other'), onError.mock.calls]).toEqual([null, []]);
  onTestFinished(corrupt.subscribe(() => {}));
  expect(onError).toHaveBeenCalledOnce();
});

test.each(recorders)(
  "in $name, VueUse's options that were not taken over are named",
  ({ record, name }) => {
    const warn = spyOn(console, 'warn').mockImplementation(() => {});
    const option = name === 'Vue' ? 'initOnMounted' : 'eventFilter';
    record(
      (lib) => void lib.useLocalStorage('other', '', { [option]: true, writeDefaults: false }),
    );
    expect(warn.mock.calls).toEqual([
      [`[limner/browser] "${option}" is not an option of a stored value, and is ignored`],
    ]);
  },
);
