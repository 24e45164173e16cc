import { createElement, StrictMode, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';
import { createApp, isReactive, nextTick, shallowReactive, unref } from 'vue';
import * as react from '../../src/react/index.js';
import * as vue from '../../src/vue/index.js';

/** A hook's result as it stands, with no refs and nothing that changes later. */
function plain(result) {
  const valueOf = (value) => (isReactive(value) ? JSON.parse(JSON.stringify(value)) : unref(value));
  return Object.fromEntries(
    Object.entries({ ...result, then: undefined }).map(([name, value]) => [name, valueOf(value)]),
  );
}

/**
 * Runs a hook, and keeps every render that was committed, with its `props`. `use(limner, prop)` calls
 * it, where `prop(name)` is a value in React and a getter in Vue. `update` resolves to a function that
 * gives the renders from that update on.
 */
function recorder(name, start) {
  function record(use, props = {}, { client, onRender } = {}) {
    const renders = [];
    function commit(result, given) {
      renders.push({ ...plain(result), props: { ...given } });
      onRender?.(renders.at(-1));
    }
    const app = start(use, props, client, commit);
    let isMounted = true;
    function unmount() {
      if (isMounted) app.unmount();
      isMounted = false;
    }
    onTestFinished(unmount);
    async function update(changes) {
      const from = renders.length;
      await app.update((props = { ...props, ...changes }));
      return () => renders.slice(from);
    }
    return { renders, last: () => renders.at(-1), update, unmount };
  }
  return { name, record, isReact: name === 'React' };
}

export const recorders = [
  recorder('React', (use, first, client, commit) => {
    const root = createRoot(document.createElement('div'));
    function Probe(props) {
      const result = use(react, (name) => props[name]);
      useLayoutEffect(() => commit(result, props));
    }
    const tree = (props) =>
      createElement(react.ClientProvider, { client }, createElement(Probe, props));
    const update = (props) =>
      flushSync(() => root.render(createElement(StrictMode, null, tree(props))));
    update(first);
    return { update, unmount: () => root.unmount() };
  }),
  recorder('Vue', (use, first, client, commit) => {
    const props = shallowReactive({ ...first });
    const app = createApp({
      setup() {
        const result = use(vue, (name) => () => props[name]);
        return () => void commit(result, props);
      },
    });
    if (client) vue.provideClient(client, app);
    app.mount(document.createElement('div'));
    return {
      update: (next) => (Object.assign(props, next), nextTick()),
      unmount: () => app.unmount(),
    };
  }),
];
