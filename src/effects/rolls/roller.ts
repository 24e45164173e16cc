import type { Controller } from '../../core/controller.js';
import { applyOptions, type Given } from '../../core/options.js';
import { pickSeed, type Seed } from '../../core/random.js';
import { isMotionReduced, watchReducedMotion } from '../../core/reduced-motion.js';
import { createStore } from '../../core/store.js';
import { watchVisibility } from '../../core/visibility.js';
import { delayOf } from './delay.js';
import { DEFAULT_ROLLS, type RollImageOptions, rules, SCOPE } from './options.js';
import { type RolledStyle, rollPass, seedOfTick } from './stack.js';
import { createDisplay } from './display.js';

export interface RollState extends RolledStyle {
  /** How many rolls came before this one. */
  tick: number;
  /** This roll's own seed, for `rollStack` or `limner rolls`. */
  seed: Seed;
}

export interface RollController extends Controller<RollState, RollImageOptions> {
  /** Rolls now, and starts the wait again. */
  roll(): void;
}

/** Rolls an `<img>` that is already in its frame. */
export function rollInFrame(
  img: HTMLImageElement,
  initial: Given<RollImageOptions>,
  frame = img.parentElement as HTMLElement,
): RollController {
  const ownSeed = pickSeed();
  let options = applyOptions(SCOPE, rules, initial);
  /** The chance that the roll on show began with, and the one that it hands on. */
  let chances = { received: 1, handedOn: 1 };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isSeen = false;
  let isDestroyed = false;

  /** Throws for a bad stack, before anything has changed. */
  function rollTick(given: RollImageOptions, tick: number, carried: number): RollState {
    const { rolls = DEFAULT_ROLLS } = given;
    const seed = seedOfTick(given.seed ?? ownSeed, tick);
    const [style, carry] = rollPass(rolls, given, seed, carried);
    chances = { received: carried, handedOn: carry };
    return { ...style, tick, seed };
  }

  const store = createStore(rollTick(options, 0, 1));
  const display = createDisplay(img, frame);
  const isMoving = (): boolean => isSeen && !isMotionReduced(options.reducedMotion);

  function wait(): void {
    clearTimeout(timer);
    timer = undefined;
    if (isMoving()) timer = setTimeout(roll, 1000 * delayOf(options, store.get().seed));
  }

  function show(state: RollState, fade = 0): void {
    display.show(state, options, isMoving() ? fade : 0);
    store.update(state);
  }

  function roll(): void {
    if (isDestroyed) return;
    // After a roll that throws the wait is over, and new options or coming into view start another.
    clearTimeout(timer);
    timer = undefined;
    show(rollTick(options, store.get().tick + 1, chances.handedOn), options.crossFade);
    wait();
  }

  /** The same roll under new options or, for a new seed, the first. */
  function rollAgain(next: RollImageOptions): RollState {
    return next.seed === options.seed
      ? rollTick(next, store.get().tick, chances.received)
      : rollTick(next, 0, 1);
  }

  function sync(): void {
    if (!timer || !isMoving()) wait();
  }

  const undo = [
    display.remove,
    store.clear,
    watchReducedMotion(sync),
    watchVisibility(frame, (seen) => {
      isSeen = seen;
      sync();
    }),
  ];
  show(store.get());

  return {
    ...store.readable,
    roll,
    setOptions(changes) {
      if (isDestroyed) return;
      const next = applyOptions(SCOPE, rules, changes, options);
      // A parent's render hands over the same stack in new lists and functions. That is no reason to roll.
      const isSame = JSON.stringify(next) === JSON.stringify(options);
      const state = isSame ? undefined : rollAgain(next);
      options = next;
      if (!state) return sync();
      show(state);
      wait();
    },
    destroy() {
      isDestroyed = true;
      isSeen = false;
      wait();
      for (const step of undo.splice(0)) step();
    },
  };
}
