import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished } from 'vitest';
import { createApp, nextTick, shallowReactive, unref } from 'vue';
import * as react from '../../src/react/index.js';
import * as vue from '../../src/vue/index.js';

/**
 * One way to run a hook in each framework. `use(limner, prop)` calls it, where `prop(name)` is a
 * value in React and a getter in Vue. `now()` is its result with plain values.
 */
function driver(name, limner, start) {
  function run(use, props = {}, client = undefined) {
    const app = start(use, props, client);
    let mounted = true;
    const unmount = () => {
      if (mounted) app.unmount();
      mounted = false;
    };
    onTestFinished(unmount);
    // Without `then`, or `poll` would await it.
    const now = () =>
      Object.fromEntries(
        Object.entries({ ...app.result(), then: undefined }).map(([key, value]) => [
          key,
          unref(value),
        ]),
      );
    const shows = (state) => expect.poll(now, { interval: 10 }).toMatchObject(state);
    return { ...app, now, shows, unmount };
  }
  return { name, limner, run };
}

const reactDriver = driver('React', react, (use, first, client) => {
  let result;
  const root = createRoot(document.createElement('div'));
  const Probe = (props) => void (result = use(react, (name) => props[name]));
  const tree = (props) =>
    createElement(react.ClientProvider, { client }, createElement(Probe, props));
  const render = (props) =>
    flushSync(() => root.render(createElement(StrictMode, null, tree(props))));
  render(first);
  return {
    result: () => result,
    update: async (props) => render({ ...first, ...props }),
    filter: (filters) => result.setFilters((last) => ({ ...last, ...filters })),
    unmount: () => root.unmount(),
  };
});

export const vueDriver = driver('Vue', vue, (use, first, client) => {
  let result;
  const props = shallowReactive({ ...first });
  const app = createApp({
    setup() {
      result = use(vue, (name) => () => props[name]);
      return () => null;
    },
  });
  if (client) vue.provideClient(client, app);
  app.mount(document.createElement('div'));
  return {
    result: () => result,
    update: (next) => (Object.assign(props, next), nextTick()),
    filter: (filters) => Object.assign(result.filters, filters),
    unmount: () => app.unmount(),
  };
});

export const drivers = [reactDriver, vueDriver];

/** Sets `navigator.onLine` for the length of the test, whatever this machine's network is. */
export function setOnline(online, { announce = true } = {}) {
  Object.defineProperty(navigator, 'onLine', { value: online, configurable: true });
  onTestFinished(() => void delete navigator.onLine);
  if (announce) dispatchEvent(new Event(online ? 'online' : 'offline'));
}
