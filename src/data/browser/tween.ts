import { everyFrame } from '../../core/clock.js';
import { type Easing, easingRule, toEasingFunction } from '../../core/easing.js';
import { invalid } from '../../core/errors.js';
import { finishers } from '../../core/finishers.js';
import { isBrowser, type Stop, stopAll } from '../../core/listen.js';
import { isMotionReduced, type ReducedMotion } from '../../core/reduced-motion.js';
import { createStore, type Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { amountOf } from '../amounts.js';

export type Tweened = number | readonly number[];

export interface TweenOptions {
  /** In ms. Default 1000. */
  durationMs?: number;
  /** Another name for `durationMs`. */
  duration?: number;
  /** The wait before it starts, in ms. Default 0. */
  delayMs?: number;
  /** Another name for `delayMs`. */
  delay?: number;
  /** A name, a CSS easing, a function, or the four numbers of a Bézier curve. Default `linear`. */
  easing?: Easing | readonly number[];
  /** VueUse's older name for `easing`. */
  transition?: Easing | readonly number[];
  /** Jumps to each value. Default false. */
  disabled?: boolean;
  /** Default `user`. */
  reducedMotion?: ReducedMotion;
  onStarted?: () => void;
  onFinished?: () => void;
}

export function mix(from: Tweened, to: Tweened, share: number): Tweened {
  const starts = [from].flat();
  const values = [to]
    .flat()
    .map((end, index) => end + ((starts[index] ?? end) - end) * (1 - share));
  return typeof to === 'number' ? values[0] : values;
}

/** A number, or a list of them, that glides to each value it is set to. */
export function createTween(
  initial: Tweened,
  options: TweenOptions = {},
): Readable<{ value: Tweened }> & { set(to: Tweened): void } {
  warnOfUnknown('browser', 'a tween', options, [
    'durationMs',
    'duration',
    'delayMs',
    'delay',
    'easing',
    'transition',
    'disabled',
    'reducedMotion',
    'onStarted',
    'onFinished',
  ]);
  let stop: Stop | undefined;
  let goal = initial;
  const store = createStore({ value: initial }, () => () => {
    stop?.();
    store.update({ value: goal });
  });

  function set(to: Tweened): void {
    if (String(to) === String(goal)) return;
    const duration = amountOf(options, 'duration') ?? 1000;
    const delay = amountOf(options, 'delay') ?? 0;
    const easing = options.easing ?? options.transition ?? 'linear';
    const curve = typeof easing === 'object' ? `cubic-bezier(${easing.join()})` : easing;
    if (!easingRule.accepts(curve)) throw invalid('browser', 'easing', easingRule.allowed, curve);
    goal = to;
    stop?.();
    if (options.disabled || !isBrowser()) return store.update({ value: to });
    const ease = toEasingFunction(curve);
    const from = store.get().value;
    let start: number | undefined;
    let hasStarted = false;
    function begin(): void {
      if (!hasStarted) options.onStarted?.();
      hasStarted = true;
    }
    function finish(): void {
      begin();
      stop?.();
      store.update({ value: to });
      options.onFinished?.();
    }
    const stopFrames = everyFrame((now) => {
      start ??= now + delay;
      const isReduced = isMotionReduced(options.reducedMotion);
      if (now < start && !isReduced) return;
      begin();
      const time = (now - start) / duration;
      if (time < 1 && !isReduced) store.update({ value: mix(from, to, ease(time)) });
      else finish();
    });
    finishers.add(finish);
    stop = stopAll(stopFrames, () => void finishers.delete(finish));
  }

  return { ...store.readable, set };
}
