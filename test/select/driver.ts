import axe from 'axe-core';
import { expect, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { deepQuery, deepQueryAll, focused } from '../elements/deep.js';
import { frames } from '../support/browser.js';

import.meta.glob('../../src/controls/**/*.css', { eager: true });

export const FRUIT = [
  { kind: 'label', label: 'Orchard' },
  { value: 'apple', label: 'Apple' },
  { value: 'apricot', label: 'Apricot', disabled: true },
  { value: 'cherry', label: 'Cherry', readonly: true },
  { kind: 'label', label: 'Tropical' },
  { value: 0, label: 'Açaí' },
  { value: '', label: 'Banana' },
  { value: 'mango', label: 'Mango' },
];

export const numbered = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => ({ value: from + at, label: `Item ${from + at}` }));

export const eventually = (read) => expect.poll(read, { interval: 10 });

export async function keys(text) {
  await userEvent.keyboard(text);
  await frames(1);
}

export async function axeProblems(element) {
  const { violations } = await axe.run(element, { preload: false });
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}

/** A function whose calls are answered by the test. */
export function deferred() {
  const calls = [];
  const fn = (...args) => new Promise((resolve, reject) => calls.push({ args, resolve, reject }));
  const call = async (index) => {
    await eventually(() => calls.length).toBeGreaterThan(index);
    return calls[index];
  };
  return { fn, calls, call };
}

/** Mounts a focused Select, followed by a button, inside what `wrap` makes. */
export async function mountSelect(framework, props = {}, { name = 'Select', wrap, hydrate } = {}) {
  const onChange = vi.fn();
  /** An element raises an event, where a component hands over the choice. Its `''` is also for none. */
  function onEvent({ target: { value, options, shadowRoot } }) {
    const isNone = value === '' && shadowRoot.querySelector('select').selectedIndex === 0;
    onChange(
      isNone ? null : value,
      options.find((row) => row.value === value),
    );
  }
  const listener = framework.name === 'Elements' ? onEvent : onChange;
  const base = { label: 'Fruit', options: FRUIT, onChange: listener, ...props };
  const app = await framework.mount(
    (h, limner, all) => {
      const both = [
        h(limner[name], { ...all, key: 1 }),
        h(
          'button',
          {
            key: 2,
            type: 'button',
            id: 'after',
            style: { position: 'fixed', right: 0, bottom: 0 },
          },
          'After',
        ),
      ];
      return wrap ? wrap(h, both) : h('div', { style: { width: '320px' } }, both);
    },
    base,
    { hydrate },
  );
  const one = (selector) => deepQuery(app.container, selector);
  const all = (selector) => deepQueryAll(app.container, selector);
  const activeRow = () =>
    focused().getRootNode().getElementById(focused().getAttribute('aria-activedescendant'));
  await eventually(() => app.handle() ?? app.errors[0]).toBeTruthy();
  one('button[role=combobox]')?.focus();
  return {
    ...app,
    one,
    all,
    onChange,
    activeRow,
    set: (changes) => app.update({ ...base, ...changes }),
    values: () => onChange.mock.calls.map(([value]) => value),
    opener: () => one('button[role=combobox]'),
    list: () => one('[role=listbox]'),
    active: () => activeRow()?.textContent,
    texts: (selector = '[role=option]') => all(selector).map((element) => element.textContent),
    /** Whether the highlighted row is really what is painted at its own centre. */
    activeIsSeen() {
      const { x, y, width, height } = activeRow().getBoundingClientRect();
      return activeRow().contains(
        activeRow()
          .getRootNode()
          .elementFromPoint(x + width / 2, y + height / 2),
      );
    },
  };
}
