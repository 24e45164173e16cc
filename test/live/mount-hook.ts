import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp, nextTick, shallowRef, unref } from 'vue';

/**
 * Each runs `use(library, input)` in a component. `input` is a plain value in React and a ref in
 * Vue; `update` changes it. `result()` is what `use` returned.
 */
export const mounters = {
  React(library, use, first) {
    let result;
    const root = createRoot(document.createElement('div'));
    function Probe({ input }) {
      result = use(library, input);
      return null;
    }
    const update = (input) =>
      flushSync(() =>
        root.render(createElement(StrictMode, null, createElement(Probe, { input }))),
      );
    update(first);
    return { result: () => result, update, unmount: () => root.unmount() };
  },
  Vue(library, use, first) {
    let result;
    const input = shallowRef(first);
    const app = createApp({
      setup() {
        result = use(library, input);
        return () => null;
      },
    });
    app.mount(document.createElement('div'));
    function update(next) {
      input.value = next;
      return nextTick();
    }
    return { result: () => result, update, unmount: () => app.unmount() };
  },
};

/** Adds `get(name?)` and `set(value)`, which hide the difference between a ref and a pair. */
export function accessible(framework, hook) {
  const isPair = () => framework === 'React' && typeof hook.result()?.[1] === 'function';
  return {
    ...hook,
    get: (name) =>
      unref(name !== undefined ? hook.result()[name] : isPair() ? hook.result()[0] : hook.result()),
    set: (value) => (isPair() ? hook.result()[1](value) : (hook.result().value = value)),
  };
}
