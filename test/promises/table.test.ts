import * as react from 'limner/react';
import * as vue from 'limner/vue';
import { createElement } from 'react';
import { renderToString as reactToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createSSRApp, effectScope, h } from 'vue';
import { renderToString as vueToString } from 'vue/server-renderer';
import { sizeBudgets } from '../../scripts/size-budgets.js';
import { rowsFor, treeOf } from './table.js';

const servers = [
  {
    name: 'React',
    limner: react,
    render: (tree) => reactToString(tree(createElement, react, {})),
  },
  {
    name: 'Vue',
    limner: vue,
    render: (tree) => vueToString(createSSRApp({ render: () => tree(h, vue, {}) })),
  },
];

const isComponentOrHook = (name) => /^([A-Z]|(use|on)[A-Z])/.test(name) && !name.endsWith('Error');

/** What a server must leave alone. Returns the calls that were made all the same. */
function watchOutside() {
  const touched = vi.fn();
  for (const name of ['WebSocket', 'EventSource', 'BroadcastChannel', 'Worker', 'fetch'])
    vi.stubGlobal(name, touched);
  const noise = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval'] });
  react.setupFetcher({ baseUrl: '/api' });
  onTestFinished(() => {
    react.resetFetcher();
    vi.useRealTimers().unstubAllGlobals().restoreAllMocks();
  });
  const world = { picture: '/a.png', socket: 'ws://127.0.0.1', events: '/events' };
  return {
    world: { ...world, camera: () => '/a.webm', observable: touched },
    calls: () => [touched, ...noise].flatMap(({ mock }) => mock.calls),
  };
}

describe.each(servers)('in $name', ({ name, limner, render }) => {
  const rows = rowsFor(name);

  test('every component and hook has a row', () => {
    const named = new Set(rows.map((row) => row.name));
    expect([...named].sort()).toEqual(Object.keys(limner).filter(isComponentOrHook).sort());
  });

  test('every row has a size budget in a sizes.json', () => {
    const budgeted = sizeBudgets
      .filter(({ from }) => from === `limner/${name.toLowerCase()}`)
      .flatMap((budget) => budget.name.split(/,\s*/));
    const lacking = rows.filter((row) => !budgeted.includes(row.name));
    expect(lacking.map((row) => row.name)).toEqual([]);
  });

  test.each(rows)(
    '$title renders in bare Node, the same each time, and starts nothing',
    async (row) => {
      const { world, calls } = watchOutside();
      const [first, second] = [
        await render(treeOf(name, row, world)),
        await render(treeOf(name, row, world)),
      ];
      expect(first).toMatch(/<\w/);
      expect(second).toBe(first);
      if (name === 'Vue' && row.except?.inert) return;
      expect([calls(), vi.getTimerCount()]).toEqual([[], 0]);
    },
  );
});

test('on a server, the live hooks of Vue are inert outside a component too', () => {
  const { world, calls } = watchOutside();
  const { status } = effectScope().run(() => {
    vue.useExtractedObservable([], world.observable);
    return vue.useWebSocket(world.socket);
  });
  expect([status.value, calls()]).toEqual(['CLOSED', []]);
});

test('whatever takes a seed or reducedMotion has a row that tests it', () => {
  const untested = (prop, flag) =>
    Object.keys(vue)
      .filter((name) => vue[name].props?.[prop])
      .filter((name) => !rowsFor('Vue').some((row) => row.name === name && row[flag]));
  expect([untested('seed', 'isRandom'), untested('reducedMotion', 'moves')]).toEqual([[], []]);
});
