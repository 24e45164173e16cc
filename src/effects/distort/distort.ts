import { createChangeCheck } from '../../core/changed.js';
import type { Controller } from '../../core/controller.js';
import { applyOptions, type Given } from '../../core/options.js';
import { createRandom, pickSeed } from '../../core/random.js';
import { isMotionReduced, watchReducedMotion } from '../../core/reduced-motion.js';
import { createStore } from '../../core/store.js';
import { cancel, nextBeat, schedule } from '../../core/timer.js';
import { watchVisibility } from '../../core/visibility.js';
import { checkElement } from '../host.js';
import { type DistortOptions, rules, SCOPE } from './options.js';
import { trackStates } from './states.js';
import { resolveSteps, type Step } from './steps.js';
import { createSurface } from './surface.js';

export interface DistortState {
  /** The seed of the noise that is showing. */
  seed: number;
  /** The place in `domStates` of the state that applies, or -1 for `defaultFilter`. */
  state: number;
}

export interface DistortHandle {
  /** Shows `seed`, or a fresh one. Ignored within `minRefresh` of the last refresh or step. */
  refreshSeed(seed?: number): void;
}

export interface DistortController
  extends Controller<DistortState, DistortOptions>, DistortHandle {}

/** No screen shows steps that are shorter than a frame. */
const MIN_INTERVAL = 16;
const DEFAULT_MIN_REFRESH = 100;
/** Fresh seeds are whole numbers below this. */
const SEED_RANGE = 2 ** 16;

/** Wobbles `element` through an SVG filter, which may follow its states and animate. */
export function distort(
  element: HTMLElement | SVGElement,
  initial: Given<DistortOptions> = {},
): DistortController {
  checkElement(SCOPE, element);
  let options = applyOptions(SCOPE, rules, initial);
  const ownSeed = pickSeed();
  const store = createStore<DistortState>({ seed: 0, state: -1 });
  let randomSeed: () => number;
  let randomJitter: () => number;
  let steps: Step[];
  /** The seed that the series began with, and the one from which a loop counts up. */
  let firstSeed: number;
  let origin: number;
  let count = 0;
  let state = -1;
  let refreshedAt = -Infinity;
  const hasTimingChanged = createChangeCheck();
  let isMoving = false;
  let isSeen = false;
  let isDestroyed = false;

  const freshSeed = (): number =>
    options.getDistortionSeed?.() ?? Math.floor(randomSeed() * SEED_RANGE);

  function restart(): void {
    randomSeed = createRandom(options.seed ?? ownSeed, 'seed');
    randomJitter = createRandom(options.seed ?? ownSeed, 'jitter');
    firstSeed = options.baseSeed ?? freshSeed();
    origin = firstSeed;
    count = 0;
  }

  function show(): void {
    const seed = origin + (count % (steps[0].steps || 1));
    const { filterId = `limner-distort-${ownSeed}`, cssVariable = 'distortion-filter' } = options;
    const variable = cssVariable.startsWith('--') ? cssVariable : `--${cssVariable}`;
    surface.show(filterId, variable, steps[count % 2], seed);
    store.update({ seed, state });
  }

  function wait(): void {
    const { animationInterval = 0, animationJitter: jitter = 0 } = steps[count % 2];
    if (!isMoving) return cancel(advance);
    const extra = typeof jitter === 'function' ? jitter() || 0 : jitter * randomJitter();
    const interval = Math.max(MIN_INTERVAL, animationInterval + extra);
    const isSteady = !jitter && steps[0].animationInterval === steps[1].animationInterval;
    schedule(advance, isSteady ? nextBeat(interval) : performance.now() + interval);
  }

  function advance(): void {
    count++;
    wait();
    if (!steps[0].steps) origin = freshSeed();
    refreshedAt = performance.now();
    show();
  }

  function sync(): void {
    const [index, filter] = states.current();
    steps = resolveSteps(options.defaultFilter, filter);
    const isAnimated = !!steps[0].animationInterval && !isMotionReduced(options.reducedMotion);
    if (index !== state || !isAnimated) count = 0;
    if (index !== state && steps[0].resetSeed) origin = firstSeed;
    state = index;
    isMoving = isAnimated && isSeen;
    // The same options in new objects, as from a parent's render, do not put the next step off.
    if (hasTimingChanged(isMoving, state, steps)) wait();
    show();
  }

  restart();
  const surface = createSurface(element);
  const states = trackStates(element, () => {
    sync();
    surface.fit();
  });
  const undo = [
    surface.remove,
    states.stop,
    store.clear,
    () => cancel(advance),
    watchReducedMotion(sync),
    watchVisibility(element, (seen) => {
      isSeen = seen;
      if (seen) surface.fit();
      sync();
    }),
  ];
  states.listen(options);
  sync();

  return {
    ...store.readable,
    refreshSeed(given) {
      const { seed } = applyOptions<{ seed: number }>(
        SCOPE,
        { seed: rules.baseSeed },
        { seed: given },
      );
      const { minRefresh = DEFAULT_MIN_REFRESH } = options;
      if (isDestroyed || performance.now() - refreshedAt < minRefresh) return;
      refreshedAt = performance.now();
      origin = seed ?? freshSeed();
      count = 0;
      show();
    },
    setOptions(changes) {
      if (isDestroyed) return;
      const before = options;
      options = applyOptions(SCOPE, rules, changes, options);
      if (options.seed !== before.seed || options.baseSeed !== before.baseSeed) restart();
      states.listen(options);
      sync();
    },
    destroy() {
      isDestroyed = true;
      for (const step of undo.splice(0)) step();
    },
  };
}
