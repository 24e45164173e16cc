import { createElement, createRef, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString as reactToString } from 'react-dom/server';
import { onTestFinished } from 'vitest';
import { createApp, createSSRApp, h, nextTick, shallowRef } from 'vue';
import { renderToString as vueToString } from 'vue/server-renderer';
import * as limnerReact from '../../src/react/index.js';
import * as limnerVue from '../../src/vue/index.js';
import { attach, frames } from './browser.js';

/**
 * One way to drive each framework, so that a component's test is written once. `render` is
 * `(h, limner, props) => tree`, or a component's name. `mount` gives the container, the component's
 * `handle`, the `errors` that it threw, `update(props)`, which replaces all props, and `unmount()`.
 * With `hydrate`, the tree is first rendered to a string, which is kept as `serverHtml`.
 */
function framework(name, start) {
  async function mount(render, props = {}, { hydrate = false } = {}) {
    const container = attach(document.createElement('div'));
    const errors = [];
    const toTree =
      typeof render === 'string' ? (create, limner, all) => create(limner[render], all) : render;
    const app = await start({ container, errors, toTree, props, hydrate });
    let mounted = true;
    function unmount() {
      if (mounted) app.unmount();
      mounted = false;
    }
    onTestFinished(unmount);
    await frames(1);
    return { ...app, container, errors, unmount };
  }
  return { name, mount };
}

export const react = framework('React', ({ container, errors, toTree, props, hydrate }) => {
  const ref = createRef();
  const Root = ({ all }) => toTree(createElement, limnerReact, { ...all, ref });
  const tree = (all) => createElement(StrictMode, null, createElement(Root, { all }));
  const reporting = {
    onUncaughtError: (error) => errors.push(error),
    onRecoverableError: (error) => errors.push(error),
  };
  const serverHtml = hydrate ? (container.innerHTML = reactToString(tree(props))) : undefined;
  const root = hydrate
    ? hydrateRoot(container, tree(props), reporting)
    : createRoot(container, reporting);
  const update = async (next) => flushSync(() => root.render(tree(next)));
  if (!hydrate) update(props);
  return { serverHtml, update, handle: () => ref.current, unmount: () => root.unmount() };
});

export const vue = framework('Vue', async ({ container, errors, toTree, props, hydrate }) => {
  const ref = shallowRef();
  const current = shallowRef(props);
  const Root = { render: () => toTree(h, limnerVue, { ...current.value, ref }) };
  const serverHtml = hydrate
    ? (container.innerHTML = await vueToString(createSSRApp(Root)))
    : undefined;
  const app = (hydrate ? createSSRApp : createApp)(Root);
  app.config.errorHandler = (error) => errors.push(error);
  app.mount(container);
  async function update(next) {
    current.value = next;
    await nextTick();
  }
  return { serverHtml, update, handle: () => ref.value, unmount: () => app.unmount() };
});

export const frameworks = [react, vue];
