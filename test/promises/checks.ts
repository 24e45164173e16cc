import axe from 'axe-core';
import { expect } from 'vitest';
import { cdp } from 'vitest/browser';
import { allAnimations } from '../elements/deep.js';
import { frames, preferReducedMotion, setTabHidden, spyOn } from '../support/browser.js';
import { openLedger, wrap } from './ledger.js';
import { lookOf, workIn } from './scene.js';

const MOUNTS = 200;

/** Stops the time and the timers of rows. Returns a function that moves the time on. */
function holdTime() {
  let now = 1000;
  wrap(performance, 'now', () => () => now);
  wrap(window, 'requestAnimationFrame', (request) => (callback) => request(() => callback(now)));
  wrap(window, 'setTimeout', (set) => (callback, ms, ...rest) => {
    const isStep = ms > 0 && /\/src\//.test(new Error().stack);
    return set(callback, isStep ? 2 ** 30 : ms, ...rest);
  });
  return (ms) => void (now += ms);
}

async function seeded({ show, eventually, hasServerIds }) {
  const advance = holdTime();
  // Without a seed, each visit to a server's page must look the same.
  const served = hasServerIds
    ? [await show({}, { hydrate: true }), await show({}, { hydrate: true })]
    : [];
  const [first, again, other] = [
    await show({ seed: 7 }),
    await show({ seed: 7 }),
    await show({ seed: 8 }),
  ];
  await frames(3);
  advance(400);
  await frames(3);
  await eventually(() => lookOf(first) === lookOf(again), 'one seed, one result').toBe(true);
  await eventually(() => lookOf(first) === lookOf(other), 'another seed, another').toBe(false);
  if (hasServerIds)
    await eventually(() => new Set(served.map(lookOf)).size, 'the same on each visit').toBe(1);
}

async function hydrates({ show }) {
  const warnings = [spyOn(console, 'warn'), spyOn(console, 'error')];
  const app = await show({}, { hydrate: true });
  expect([...app.errors, ...warnings.flatMap((spy) => spy.mock.calls)], 'warnings').toEqual([]);
}

function watchWork({ eventually }) {
  const ledger = openLedger();
  const work = async (ignored) => (await workIn(ledger)).filter((kind) => kind !== ignored);
  return {
    moves: (when) => eventually(work, `it moves ${when}`).not.toEqual([]),
    rests: (when, ignored) => eventually(() => work(ignored), `it rests ${when}`).toEqual([]),
  };
}

async function idleIsFree(scene, { moves: isMoving, except = {} }) {
  const { moves, rests } = watchWork(scene);
  let app = await scene.show();
  if (!isMoving) return rests('by itself');

  async function resume() {
    if (except.resuming) {
      app.unmount();
      app = await scene.show();
    }
    await moves('again');
  }

  await moves('at first');
  if (!except.rendering) {
    async function rendersWhileMoving() {
      const before = scene.renders();
      await moves('on');
      return scene.renders() - before;
    }
    await scene.eventually(rendersWhileMoving, 'it moves without rendering').toBe(0);
  }
  if (!except.offScreen) {
    app.container.style.translate = '0 -9000px';
    await rests('off screen');
    app.container.style.translate = '';
    await resume();
  }
  setTabHidden(true);
  // The tab only says that it is hidden; in one that is, the browser stops these.
  await rests('in a hidden tab', 'CSS animations');
  setTabHidden(false);
  await resume();
}

async function followsReducedMotion(scene, { except = {} }) {
  const { moves, rests } = watchWork(scene);
  const app = await scene.show();
  await moves('at first');
  await preferReducedMotion(true);
  await rests('once motion is reduced');
  const insistent = await scene.show({ reducedMotion: 'never' });
  await moves('with reducedMotion never');
  insistent.unmount();
  await preferReducedMotion(false);
  if (!except.resumingFromReducedMotion) await moves('again');
  app.unmount();
  const next = await scene.show();
  await moves('anew');
  await next.update({ reducedMotion: 'always' });
  await rests('with reducedMotion always');
}

async function passesAxe({ show }) {
  const { container } = await show();
  // Contrast is tested with each theme, on its own background.
  const { violations } = await axe.run(container, {
    rules: { 'color-contrast': { enabled: false } },
  });
  expect(
    violations.map(({ id }) => id),
    'violations',
  ).toEqual([]);
}

async function leavesNoTrace({ mount, start, eventually }, { use, except = {} }) {
  const ledger = openLedger();
  const app = await mount({ isGone: true });
  const page = () => [document.documentElement.outerHTML, document.adoptedStyleSheets.length];
  const before = page();
  const roots = [];
  for (let count = 0; count < MOUNTS; count++) {
    await app.update({});
    roots.push(new WeakRef(app.container.firstElementChild));
    // Most go while they are still starting, and the first and last once they run.
    if (count % (MOUNTS - 1) === 0) await start(app).then(() => frames(2));
    await app.update({ isGone: true });
  }
  expect(app.errors).toEqual([]);
  await eventually(ledger.held, 'it releases everything').toEqual([]);
  if (!except.restoring) await eventually(page, 'it restores the page').toEqual(before);
  expect(allAnimations()).toEqual([]);
  // A hook is given none of its component's elements, and collecting is slow.
  if (use) return;

  async function survivors() {
    await cdp().send('HeapProfiler.collectGarbage');
    return roots.filter((root) => root.deref()).length;
  }
  // A framework and the browser each keep a last one or two.
  await eventually(survivors, 'its elements can be collected').toBeLessThan(MOUNTS / 20);
}

/** Each promise that takes a browser: its check, `(scene, row)`, and the rows that it applies to. */
export const checks = {
  'is seeded': [seeded, (row) => row.isRandom],
  'hydrates without a warning': [hydrates, () => true],
  'does no work when idle': [idleIsFree, (row) => !row.except?.resting],
  'follows reduced motion': [
    followsReducedMotion,
    (row) => row.moves && !row.except?.reducedMotion,
  ],
  'passes axe': [passesAxe, (row) => !row.use],
  'leaves nothing after 200 mounts': [leavesNoTrace, () => true],
};
