import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { createSSRApp, effectScope, ref } from 'vue';
import { renderToString as vueToString } from 'vue/server-renderer';
import * as react from '../../src/react/index.js';
import * as vue from '../../src/vue/index.js';

test('every hook is inert on a server', async () => {
  const touched = vi.fn();
  for (const name of ['WebSocket', 'EventSource', 'BroadcastChannel', 'Worker', 'fetch'])
    vi.stubGlobal(name, touched);
  function use(lib) {
    const { status } = lib.useWebSocket('ws://127.0.0.1');
    lib.useEventSource('/events', [], { method: 'POST' });
    lib.useBroadcastChannel('name');
    lib.useWebWorker('/worker.js');
    lib.useWebWorkerFn(touched);
    lib.useExtractedObservable([], touched);
    lib.useLocalStorage('key', 1);
    lib.useEventListener('click', touched);
    lib.useRafFn(touched);
    for (const name of [
      'useUrlSearchParams',
      'useDark',
      'usePreferredDark',
      'useClipboard',
      'useMouse',
    ])
      lib[name]();
    for (const name of ['useScroll', 'useElementVisibility', 'useResizeObserver']) lib[name](null);
    (lib.useTween ?? lib.useTransition)(1);
    return ref(status).value;
  }
  expect(renderToString(createElement(() => use(react)))).toBe('CLOSED');
  const setup = () => {
    const status = use(vue);
    return () => status;
  };
  expect(await vueToString(createSSRApp({ setup }))).toBe('CLOSED');
  expect(effectScope().run(() => use(vue))).toBe('CLOSED');
  expect(touched).not.toHaveBeenCalled();
  vi.unstubAllGlobals();
});
