import { Profiler } from 'react';
import { expect } from 'vitest';
import { allAnimations, deepQueryAll, treesIn } from '../elements/deep.js';
import { frames } from '../support/browser.js';
import { treeOf } from './table.js';
import { openWorld } from './world.js';

import.meta.glob('../../src/controls/**/*.css', { eager: true });

/** Longer than the interval of any row. Timers fire in order, so load cannot hide a tick. */
const SPELL = 45;

/**
 * Puts a row on the page for the length of the test. `show(props)` mounts it, starts it and waits
 * until it is ready; the prop `isGone` takes it out of the tree. `eventually` is `expect.poll`,
 * whose wait `patienceFor(message)` may shorten.
 */
export async function openScene({ name, mount }, row, patienceFor = undefined) {
  const tree = treeOf(name, row, await openWorld());
  const eventually = (read, message) =>
    expect.poll(read, { message, interval: 5, timeout: patienceFor?.(message) });
  let renders = 0;
  const count = () => void renders++;

  function render(h, limner, { isGone, ref, ...props }) {
    if (isGone) return null;
    const all = row.use ? {} : { ...props, ref };
    return name !== 'React'
      ? tree(h, limner, { ...all, onVnodeUpdated: count })
      : h(Profiler, { id: 'row', onRender: count }, tree(h, limner, all));
  }

  async function start(app) {
    await frames(2);
    if (row.start) await eventually(() => (row.start(app), true), 'it starts').toBe(true);
    if (row.isReady) await eventually(() => !!row.isReady(app), 'it gets ready').toBe(true);
    return app;
  }

  return {
    eventually,
    // A server renders nothing of an element that a seed decides, so there it is as with a controller.
    hasServerIds: name !== 'Elements',
    start,
    renders: () => renders,
    mount: (props, options) => mount(render, props, options),
    show: async (props, options) => start(await mount(render, props, options)),
  };
}

/** The kinds of work that go on over a short spell. */
export async function workIn(ledger) {
  const work = new Set();
  const ticks = ledger.ticks();
  const observer = new MutationObserver(() => work.add('changes to the page'));
  for (const tree of treesIn(document.body))
    observer.observe(tree, { subtree: true, attributes: true, childList: true });
  await Promise.all([frames(2), new Promise((resolve) => setTimeout(resolve, SPELL))]);
  observer.disconnect();
  if (ledger.ticks() > ticks) work.add('callbacks');
  for (const animation of allAnimations()) {
    const isPainted = animation.effect.target.checkVisibility({ contentVisibilityAuto: true });
    if (animation.playState === 'running' && isPainted)
      work.add(animation.constructor === Animation ? 'animations' : 'CSS animations');
  }
  return [...work];
}

/** All that decides what a mounted component paints, but for the ids that are its own. */
export function lookOf({ container }) {
  const markup = treesIn(container)
    .map((tree) => tree.innerHTML)
    .join('\n');
  const filters = [...markup.matchAll(/url\((?:&quot;)?#([^)&]+)/g)].map(
    ([, id]) => document.getElementById(id)?.innerHTML,
  );
  const pixels = deepQueryAll(container, 'canvas').map((canvas) => canvas.toDataURL());
  return [markup.replace(/url\([^)]*\)| id="[^"]*"/g, ''), ...filters, ...pixels].join('\n');
}
